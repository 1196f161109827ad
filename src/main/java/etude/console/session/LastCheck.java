package etude.console.session;

import etude.engine.source.Source;
import etude.explain.Feedback;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.locate.Suspects;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TestInput;
import java.util.Optional;

/** The latest check, if it failed, for the commands that look further into it. */
public final class LastCheck {
    /** {@code data} is what was loaded at the time, and {@code cells} how many cells there were. */
    public record FailedCheck(
            String lesson,
            Task task,
            Source source,
            ScoreReport report,
            Feedback feedback,
            TestInput data,
            int cells) {}

    private final LessonPosition position;
    private Optional<FailedCheck> failed = Optional.empty();
    private Optional<Suspects> suspects = Optional.empty();
    private boolean hasNewSuspects;

    /** A folder that is opened again has new programs, and the inputs of the old ones are of no use. */
    private Optional<Problem> checkedFolder = Optional.empty();

    private boolean hinted;

    public LastCheck(LessonPosition position) {
        this.position = position;
    }

    public void set(Optional<FailedCheck> latest) {
        failed = latest;
        hinted = false;
        checkedFolder = position.folder().map(OpenFolder::problem);
        suspects = Optional.empty();
    }

    /** Only in the lesson in which it was made. */
    public Optional<FailedCheck> failed() {
        return failed.filter(check -> check.lesson.equals(position.id())
                && checkedFolder.equals(position.folder().map(OpenFolder::problem)));
    }

    /** What the task's failed check showed, for the first hint after it alone. */
    public Optional<Feedback> takeForHint(Task task) {
        Optional<Feedback> shown = failed().filter(
                        check -> !hinted && check.task.id().equals(task.id()))
                .map(FailedCheck::feedback)
                .filter(feedback -> feedback.finding().isPresent()
                        || feedback.counterexample().isPresent());
        hinted |= shown.isPresent();
        return shown;
    }

    /** The input on which a task failed, until the learner loads other data. */
    public Optional<TestInput> failingInputOf(Task task) {
        return failed().filter(check -> check.task.id().equals(task.id()) && check.data == position.input())
                .flatMap(check -> check.feedback.counterexample())
                .map(JudgedRun::input);
    }

    public void found(Suspects lines) {
        suspects = Optional.of(lines);
        hasNewSuspects = true;
    }

    /** Whether /where has found any since this was last asked. */
    public boolean takeNewSuspects() {
        boolean had = hasNewSuspects;
        hasNewSuspects = false;
        return had;
    }

    public Optional<Suspects> suspects() {
        return suspects;
    }

    /** What /where found, unless a cell has been added to the {@code cells} that were checked. */
    public Optional<Suspects> suspectsOf(int cells) {
        return failed().filter(check -> check.cells == cells).flatMap(check -> suspects);
    }
}
