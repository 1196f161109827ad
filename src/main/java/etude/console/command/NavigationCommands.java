package etude.console.command;

import etude.console.session.Dialogue;
import etude.console.session.LessonPosition;
import etude.console.session.Notebook;
import etude.console.session.OpenFolder;
import etude.console.step.StepPresenter;
import etude.engine.source.Source;
import etude.handin.UnpackedZip;
import etude.lesson.Course;
import etude.lesson.Lesson;
import etude.lesson.Step;
import etude.problem.Task;
import etude.storage.Progress;
import etude.storage.ProgressStore;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.UserFiles;
import etude.view.DisplayStyle;
import etude.view.Page;
import etude.view.ProseView;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moving through lessons and steps. */
public final class NavigationCommands {
    private final Course course;
    private final ProgressStore store;
    private final Notebook notebook;
    private final StepPresenter steps;
    private final Dialogue dialogue;
    private final LessonPosition position;
    /** The step at which Enter has just been refused once. */
    private @Nullable Step pausedAt;

    public NavigationCommands(
            Dialogue dialogue,
            LessonPosition position,
            StepPresenter steps,
            Notebook notebook,
            Course course,
            ProgressStore store) {
        this.dialogue = dialogue;
        this.position = position;
        this.steps = steps;
        this.notebook = notebook;
        this.course = course;
        this.store = store;
    }

    public List<Command> commands() {
        return List.of(
                Command.of("lessons", this::list),
                new Command(
                        "lesson",
                        this::open,
                        prefix -> Stream.concat(
                                        course.ids().stream(),
                                        prefix.isEmpty()
                                                ? Stream.empty()
                                                : Command.paths(prefix).stream().filter(name -> name.endsWith("/")))
                                .toList()),
                Command.of("next", this::next),
                Command.of("prev", this::previous),
                new Command(
                        "goto",
                        this::jump,
                        prefix -> position.steps().stream().map(Step::id).toList()),
                Command.of("skip", this::skip));
    }

    /** An Enter that follows a paste must not carry the learner away from their exercise, so it takes two. */
    public void enter() {
        if (position.folder().isPresent()) {
            dialogue.show(dialogue.page().note("console.footer-folder"));
            return;
        }
        Step step = position.step();
        boolean unsolved = step.exercise()
                .map(exercise -> position.standingOf(exercise.task()))
                .filter(it -> !it.has(Progress.Mark.SOLVED) && !it.has(Progress.Mark.SKIPPED))
                .isPresent();
        if (steps.isAsking()) {
            steps.giveUp();
        } else if (unsolved && !step.equals(pausedAt)) {
            pausedAt = step;
            dialogue.show(dialogue.page().note("console.still-open"));
        } else {
            next();
        }
    }

    /** Called for any other entry, so that only two presses of Enter in a row leave an exercise. */
    public void forgetEnter() {
        pausedAt = null;
    }

    private void next() {
        if (position.index() + 1 < position.lesson().steps().size()) {
            moveTo(position.index() + 1);
            return;
        }
        List<String> ids = course.ids();
        int following = ids.indexOf(position.lesson().id()) + 1;
        Page page = dialogue.page()
                .gap()
                .outcome(
                        true,
                        Message.of("console.lesson-done", position.lesson().title()));
        if (following < ids.size()) {
            position.open(ids.get(following), dialogue.style().language());
            steps.show(page);
        } else {
            dialogue.show(overview(page).gap().note("console.course-done"));
        }
    }

    private void previous() {
        if (position.lesson().steps().get(0).equals(position.step())) {
            throw new BadInput("console.first-step");
        }
        moveTo(position.index() - 1);
    }

    private void moveTo(int index) {
        pausedAt = null;
        position.moveTo(index);
        steps.show();
    }

    private void jump(String target) {
        List<Step> all = position.lesson().steps();
        if (target.isEmpty()) {
            dialogue.show(dialogue.page()
                    .glossary(IntStream.range(0, all.size())
                            .mapToObj(i -> Map.entry(
                                    "%2s %s".formatted(i + 1, all.get(i).id()),
                                    all.get(i).title()))
                            .toList())
                    .note("console.goto-how"));
            return;
        }
        int index = position.lesson()
                .indexOf(target)
                .orElse(target.matches("[0-9]{1,6}") ? Integer.parseInt(target) - 1 : -1);
        if (index < 0 || index >= all.size()) {
            throw new BadInput("console.no-step", target, all.size());
        }
        moveTo(index);
    }

    private void open(String id) {
        if (id.isEmpty()) {
            list();
            return;
        }
        List<String> ids = course.ids();
        Language language = dialogue.style().language();
        Optional<String> chosen = Stream.concat(
                        ids.stream().filter(id::equalsIgnoreCase),
                        ids.stream()
                                .filter(other -> course.lesson(other, language)
                                        .problem()
                                        .id()
                                        .equals(id)))
                .findFirst();
        if (chosen.isPresent()) {
            position.open(chosen.get(), language);
        } else if (Files.isDirectory(UserFiles.typed(id)) || UnpackedZip.isZip(UserFiles.typed(id))) {
            position.openFolder(UserFiles.typed(id));
        } else {
            throw new BadInput("console.no-lesson", id, String.join(", ", ids));
        }
        steps.show();
    }

    private void list() {
        dialogue.show(overview(dialogue.page()).gap().note("console.lesson-how"));
    }

    private Page overview(Page page) {
        DisplayStyle style = page.style();
        Progress progress = store.progress();
        for (String id : course.ids()) {
            Lesson lesson = course.lesson(id, style.language());
            page.heading(
                    id + " · " + lesson.title(),
                    progress.steps().containsKey(id)
                            ? style.text(
                                    position.savedIndex(lesson) + 1
                                                    < lesson.steps().size()
                                            ? "console.at-step"
                                            : "console.at-end",
                                    position.savedIndex(lesson) + 1,
                                    lesson.steps().size())
                            : style.text("console.not-started"));
            if (lesson.exercises().isEmpty() || !progress.steps().containsKey(id)) {
                ProseView.draw(page, lesson.summary(), lesson.data()::trace);
            } else {
                page.glossary(lesson.exercises().stream()
                        .map(exercise -> Map.entry(
                                exercise.task().id(),
                                describe(progress.standingOf(id, exercise.task().id()), style)))
                        .toList());
            }
        }
        progress.steps()
                .keySet()
                .forEach(id -> OpenFolder.pathIn(id)
                        .ifPresent(path -> page.heading(path, describe(progress.standingOf(id, Task.PROGRAM), style))));
        return page;
    }

    private static String describe(Progress.Standing standing, DisplayStyle style) {
        return standing.marks().isEmpty()
                ? style.text("console.mark-none")
                : standing.marks().stream()
                        .sorted()
                        .map(mark -> style.text("console.mark-"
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
                if (!position.standingOf(task).has(Progress.Mark.SOLVED)
                        && (current || notebook.latest(task).isEmpty())) {
                    if (task instanceof Task.Exercise) {
                        Source cell = notebook.addQuietly(exercise.solution().text(), true);
                        dialogue.show(dialogue.page().note("console.supplied", task.id(), cell.cell()));
                    }
                    if (current || task instanceof Task.Exercise) {
                        position.mark(task, Progress.Mark.SKIPPED);
                    }
                }
            });
        }
        next();
    }
}
