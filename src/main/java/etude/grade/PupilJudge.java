package etude.grade;

import etude.engine.BackgroundThread;
import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.run.Deadline;
import etude.engine.run.SubmissionRunner;
import etude.explain.Explainer;
import etude.explain.Feedback;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.text.BadInput;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;

/** A judge that takes one pupil after another, and lets none of them hold it up or leave anything for the next. */
final class PupilJudge implements AutoCloseable {
    private final MarkingRules rules;
    private final int compileSeconds;
    private final Cancellation cancellation;
    private volatile Judge judge;

    private Explainer explainer;
    private WorkerHistory worker = WorkerHistory.UNUSED;

    private enum WorkerHistory {
        UNUSED,
        EVERYDAY_CODE,
        OTHER_CODE
    }

    PupilJudge(MarkingRules rules, int compileSeconds, Cancellation cancellation) {
        this.rules = rules;
        this.compileSeconds = compileSeconds;
        this.cancellation = cancellation;
        judge = newJudge();
        explainer = new Explainer(judge, rules.ideas());
    }

    private Judge newJudge() {
        return new Judge(new Engine(1, rules.confinement()));
    }

    /** For further runs of the program that was last given to {@link #check} or {@link #takeUp}. */
    Judge judge() {
        return judge;
    }

    Feedback explain(ScoreReport report) {
        return explainer.explain(report, cancellation);
    }

    PupilWork read(Pupil pupil) {
        return withinPatience(() -> PupilWork.of(pupil));
    }

    ScoreReport check(Submission submission) {
        Compilation compiled =
                withinPatience(() -> judge.compile(rules.problem().program(), submission, cancellation));
        if (compiled instanceof Executable code) {
            takeUp(code);
        }
        return judge.check(
                rules.problem(), rules.problem().program(), compiled, Judge.ProgressListener.NONE, cancellation);
    }

    /** All but {@link EverydayCode} gets a worker that is new, and that nobody has after it. */
    void takeUp(Executable code) {
        WorkerHistory next = EverydayCode.isAllOf(code) ? WorkerHistory.EVERYDAY_CODE : WorkerHistory.OTHER_CODE;
        if (worker == WorkerHistory.OTHER_CODE || (worker == WorkerHistory.EVERYDAY_CODE && next != worker)) {
            discardWorker();
        }
        worker = next;
    }

    /** Ends at once whatever a pupil's program may have left running. */
    void finishPupil() {
        if (worker == WorkerHistory.OTHER_CODE) {
            discardWorker();
        }
    }

    private void discardWorker() {
        judge.engine().runners().forEach(SubmissionRunner::discard);
        worker = WorkerHistory.UNUSED;
    }

    /** A few lines of nested generics can keep javac busy for hours. It cannot be stopped, so it is left behind. */
    private <T> T withinPatience(Callable<T> compiling) {
        try (BackgroundThread thread = new BackgroundThread("pupil")) {
            Future<T> result = thread.submit(compiling);
            Deadline deadline = new Deadline(compileSeconds * 1000L);
            while (!BackgroundThread.endsWithin(result, 20)) {
                cancellation.throwIfRequested();
                if (deadline.hasPassed()) {
                    judge.close();
                    judge = newJudge();
                    explainer = new Explainer(judge, rules.ideas());
                    throw new BadInput("grade.compiler-stuck", compileSeconds);
                }
            }
            return BackgroundThread.await(result, cancellation);
        }
    }

    @Override
    public void close() {
        judge.close();
    }
}
