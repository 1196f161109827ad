package etude.console.command;

import etude.console.session.Dialogue;
import etude.console.session.LessonPosition;
import etude.console.session.Notebook;
import etude.console.session.OpenFolder;
import etude.console.step.StepPresenter;
import etude.engine.source.Source;
import etude.figure.Tone;
import etude.generated.Practice;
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
import etude.view.Page;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moving through lessons and steps. */
public final class NavigationCommands {
    private final Course course;
    private final CourseOverview overview;
    private final Notebook notebook;
    private final StepPresenter steps;
    private final Dialogue dialogue;
    private final LessonPosition position;
    /** The step at which Enter has just been refused once. */
    private @Nullable Step pausedAt;

    /** The last step of a lesson, once going on from it has listed the practice. */
    private @Nullable Step practiceOfferedAt;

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
        overview = new CourseOverview(course, store, position);
    }

    public List<Command> commands() {
        return List.of(
                Command.of("lessons", this::list),
                new Command(
                        "lesson",
                        this::open,
                        prefix -> Stream.concat(
                                        Stream.concat(course.ids().stream(), Practice.ids().stream()),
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
        if (position.isInPractice() && position.isSolved()) {
            next();
            return;
        }
        if (position.folder().isPresent()) {
            dialogue.show(dialogue.page().say(position.folder().get().footer(false), Tone.FAINT));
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
        if (position.isInPractice()) {
            leavePractice(1);
        } else if (position.index() + 1 < position.lesson().steps().size()) {
            moveTo(position.index() + 1);
        } else {
            leaveLesson();
        }
    }

    /** The practice is offered on a screen of its own, since a statement fills one. */
    private void leaveLesson() {
        String id = position.lesson().id();
        List<String> practice = Practice.after(id);
        if (position.step().equals(practiceOfferedAt)) {
            openProblem(practice.get(0));
            return;
        }
        Page page = dialogue.page()
                .gap()
                .outcome(
                        true,
                        Message.of("console.lesson-done", position.lesson().title()));
        if (practice.isEmpty()) {
            openLessonAfter(id, page);
            return;
        }
        practiceOfferedAt = position.step();
        page.gap().say("console.practice-offer").gap().glossary(overview.practiceAfter(id, page.style()));
        dialogue.show(page.gap()
                .say(
                        lessonAfter(id)
                                .map(following -> Message.of("console.footer-offer-or-lesson", following))
                                .orElse(Message.of("console.footer-offer")),
                        Tone.FAINT));
    }

    /** Before the first problem stands its lesson, and after the last the next lesson. */
    private void leavePractice(int direction) {
        String lessonId = Practice.lessonOf(position.id()).orElseThrow();
        List<String> problems = Practice.after(lessonId);
        int index = problems.indexOf(position.id()) + direction;
        if (index >= problems.size()) {
            openLessonAfter(lessonId, dialogue.page());
        } else if (index >= 0) {
            openProblem(problems.get(index));
        } else {
            open(lessonId);
        }
    }

    private Optional<String> lessonAfter(String id) {
        return course.ids().stream()
                .dropWhile(other -> !other.equals(id))
                .skip(1)
                .findFirst();
    }

    private void openLessonAfter(String id, Page page) {
        Optional<String> following = lessonAfter(id);
        if (following.isPresent()) {
            position.open(following.get(), dialogue.style().language());
            steps.show(page);
        } else {
            dialogue.show(overview.all(page).gap().note("console.course-done"));
        }
    }

    private void openProblem(String id) {
        practiceOfferedAt = null;
        position.openFolder(id);
        steps.show();
        // Its tests are made while the learner reads. A pipe leaves no time for that, and may never need them.
        if (dialogue.device.isInteractive()) {
            position.folder().orElseThrow().problem().warmUp();
        }
    }

    private void previous() {
        if (position.isInPractice()) {
            leavePractice(-1);
            return;
        }
        if (position.lesson().steps().get(0).equals(position.step())) {
            throw new BadInput("console.first-step");
        }
        moveTo(position.index() - 1);
    }

    private void moveTo(int index) {
        pausedAt = null;
        practiceOfferedAt = null;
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
            practiceOfferedAt = null;
            position.open(chosen.get(), language);
            steps.show();
        } else if (Files.isDirectory(UserFiles.typed(id)) || UnpackedZip.isZip(UserFiles.typed(id))) {
            openProblem(OpenFolder.idOf(UserFiles.typed(id)));
        } else if (Practice.folderOf(id).isPresent()) {
            openProblem(id);
        } else if (Practice.ids().contains(Practice.PREFIX + id)) {
            openProblem(Practice.PREFIX + id);
        } else {
            throw new BadInput("console.no-lesson", id, String.join(", ", ids));
        }
    }

    private void list() {
        dialogue.show(overview.all(dialogue.page()).gap().note("console.lesson-how"));
    }

    /** Supplies the open exercise's method, and any earlier one that the learner has not written at all. */
    private void skip() {
        if (position.isInPractice()) {
            if (!position.isSolved()) {
                position.mark(position.judged().program(), Progress.Mark.SKIPPED);
            }
            next();
            return;
        }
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
