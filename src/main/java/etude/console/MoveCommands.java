package etude.console;

import etude.engine.source.Source;
import etude.lesson.Lesson;
import etude.lesson.Step;
import etude.notebook.Progress;
import etude.problem.Task;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.view.Look;
import etude.view.Page;
import etude.view.ProseView;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moving through lessons and steps. */
final class MoveCommands {
    private final Session session;
    private final Stage stage;
    private final Dialogue dialogue;
    private final Position position;
    /** The step at which Enter has just been refused once. */
    private @Nullable Step pausedAt;

    MoveCommands(Session session, Stage stage) {
        this.session = session;
        this.stage = stage;
        dialogue = session.dialogue;
        position = session.position;
    }

    List<Command> commands() {
        return List.of(
                Command.of("lessons", this::list),
                new Command("lesson", this::open, prefix -> session.course.ids()),
                Command.of("next", this::next),
                Command.of("prev", this::previous),
                new Command(
                        "goto",
                        this::jump,
                        prefix ->
                                position.lesson().steps().stream().map(Step::id).toList()),
                Command.of("skip", this::skip));
    }

    /** An Enter that follows a paste must not carry the learner away from their exercise, so it takes two. */
    void enter() {
        Step step = position.step();
        boolean unsolved = step.exercise()
                .map(exercise -> session.standingOf(exercise.task()))
                .filter(it -> !it.has(Progress.Mark.SOLVED) && !it.has(Progress.Mark.SKIPPED))
                .isPresent();
        if (stage.isAsking()) {
            stage.giveUp();
        } else if (unsolved && !step.equals(pausedAt)) {
            pausedAt = step;
            dialogue.show(dialogue.page().note("console.still-open"));
        } else {
            next();
        }
    }

    /** Any other entry came between two presses of Enter. */
    void forgetEnter() {
        pausedAt = null;
    }

    private void next() {
        if (position.index() + 1 < position.lesson().steps().size()) {
            moveTo(position.index() + 1);
            return;
        }
        List<String> ids = session.course.ids();
        int following = ids.indexOf(position.lesson().id()) + 1;
        Page page = dialogue.page()
                .gap()
                .outcome(
                        true,
                        Message.of("console.lesson-done", position.lesson().title()));
        if (following < ids.size()) {
            position.open(ids.get(following), dialogue.look().language());
            stage.show(page);
        } else {
            dialogue.show(overview(page).gap().note("console.course-done"));
        }
    }

    private void previous() {
        if (position.index() == 0) {
            throw new BadInput("console.first-step");
        }
        moveTo(position.index() - 1);
    }

    private void moveTo(int index) {
        pausedAt = null;
        position.moveTo(index);
        stage.show();
    }

    private void jump(String target) {
        List<Step> steps = position.lesson().steps();
        if (target.isEmpty()) {
            dialogue.show(dialogue.page()
                    .glossary(IntStream.range(0, steps.size())
                            .mapToObj(i -> Map.entry(
                                    "%2s %s".formatted(i + 1, steps.get(i).id()),
                                    steps.get(i).title()))
                            .toList())
                    .note("console.goto-how"));
            return;
        }
        int index = position.lesson()
                .indexOf(target)
                .orElse(target.matches("[0-9]{1,6}") ? Integer.parseInt(target) - 1 : -1);
        if (index < 0 || index >= steps.size()) {
            throw new BadInput("console.no-step", target, steps.size());
        }
        moveTo(index);
    }

    private void open(String id) {
        if (id.isEmpty()) {
            list();
            return;
        }
        List<String> ids = session.course.ids();
        Language language = dialogue.look().language();
        String chosen = Stream.concat(
                        ids.stream().filter(id::equalsIgnoreCase),
                        ids.stream()
                                .filter(other -> session.course
                                        .lesson(other, language)
                                        .problem()
                                        .id()
                                        .equals(id)))
                .findFirst()
                .orElseThrow(() -> new BadInput("console.no-lesson", id, String.join(", ", ids)));
        position.open(chosen, language);
        stage.show();
    }

    private void list() {
        dialogue.show(overview(dialogue.page()).gap().note("console.lesson-how"));
    }

    private Page overview(Page page) {
        Look look = page.look();
        Progress progress = session.store.progress();
        for (String id : session.course.ids()) {
            Lesson lesson = session.course.lesson(id, look.language());
            page.heading(
                    id + " · " + lesson.title(),
                    progress.steps().containsKey(id)
                            ? look.text(
                                    position.savedIndex(lesson) + 1
                                                    < lesson.steps().size()
                                            ? "console.at-step"
                                            : "console.at-end",
                                    position.savedIndex(lesson) + 1,
                                    lesson.steps().size())
                            : look.text("console.not-started"));
            if (lesson.exercises().isEmpty() || !progress.steps().containsKey(id)) {
                ProseView.draw(page, lesson.summary(), lesson.data()::trace);
            } else {
                page.glossary(lesson.exercises().stream()
                        .map(exercise -> Map.entry(
                                exercise.task().id(),
                                describe(progress.standingOf(id, exercise.task().id()), look)))
                        .toList());
            }
        }
        return page;
    }

    private static String describe(Progress.Standing standing, Look look) {
        return standing.marks().isEmpty()
                ? look.text("console.mark-none")
                : standing.marks().stream()
                        .sorted()
                        .map(mark -> look.text("console.mark-"
                                + mark.name().toLowerCase(Locale.ROOT).replace('_', '-')))
                        .collect(Collectors.joining(", "));
    }

    /** Supplies the open exercise's method, and any earlier one that the learner has not written at all. */
    private void skip() {
        Lesson lesson = position.lesson();
        for (Step step : lesson.steps().subList(0, position.index() + 1)) {
            step.exercise().ifPresent(exercise -> {
                Task task = exercise.task();
                boolean current = step.equals(position.step());
                if (!session.standingOf(task).has(Progress.Mark.SOLVED)
                        && (current || session.notebook.latest(lesson, task).isEmpty())) {
                    if (task instanceof Task.Exercise) {
                        Source cell = session.notebook.addQuietly(
                                lesson.id(), exercise.solution().text(), true);
                        dialogue.show(dialogue.page().note("console.supplied", task.id(), cell.cell()));
                    }
                    if (current || task instanceof Task.Exercise) {
                        session.mark(task, Progress.Mark.SKIPPED);
                    }
                }
            });
        }
        next();
    }
}
