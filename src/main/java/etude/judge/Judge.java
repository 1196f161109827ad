package etude.judge;

import etude.engine.Background;
import etude.engine.Cancellation;
import etude.engine.Compilation;
import etude.engine.Engine;
import etude.engine.Executable;
import etude.engine.Export;
import etude.engine.Runner;
import etude.engine.Submission;
import etude.problem.Instance;
import etude.problem.Problem;
import etude.problem.Task;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;

/** Judges the learner's code. Answers are checked here, in the console's JVM, so printing "Accepted" earns nothing. */
public final class Judge implements AutoCloseable {
    private final Engine engine = new Engine();
    private final Background secondCore = new Background("tests");

    /** Told from any thread how many of the tests are done. */
    public interface Progress {
        Progress NONE = (done, total) -> {};

        void show(int done, int total);
    }

    public void warmUp() {
        engine.warmUp();
    }

    public Compilation compile(Task task, Submission submission, Cancellation cancellation) {
        return engine.compile(
                submission,
                task instanceof Task.Exercise exercise ? Optional.of(exercise.signature()) : Optional.empty(),
                cancellation);
    }

    public Export export(Submission submission, String className, Cancellation cancellation) {
        return engine.export(submission, className, cancellation);
    }

    /** Runs the code once, under the limits of a hidden test. */
    public Trial run(Candidate candidate, Instance input, Cancellation cancellation) {
        return candidate.trial(input, candidate.fullLimits(), engine.runners().get(0), cancellation);
    }

    public Judgement check(
            Problem problem, Task task, Submission submission, Progress progress, Cancellation cancellation) {
        Compilation compilation = compile(task, submission, cancellation);
        if (compilation instanceof Compilation.Failed failed) {
            return new Judgement(
                    Verdict.COMPILE_ERROR,
                    problem.hiddenTests().size(),
                    problem.groups().stream()
                            .map(group -> new Judgement.Score(group, false))
                            .toList(),
                    failed.diagnostics(),
                    List.of(),
                    List.of(),
                    Optional.empty());
        }
        Examination examination =
                new Examination(new Candidate(problem, task, (Executable) compilation), progress, cancellation);
        List<Runner> runners = engine.runners();
        Future<?> helper = secondCore.submit(() -> {
            runners.stream().skip(1).forEach(examination::workOn);
            return examination;
        });
        try {
            examination.workOn(runners.get(0));
        } finally {
            // Even after a cancellation, the second runner must be free before the next check uses it.
            Background.await(helper, new Cancellation());
        }
        return examination.judgement();
    }

    /** Looks for a small failing input and the mistake behind it. It takes up to a few seconds. */
    public Feedback explain(Judgement judgement, Cancellation cancellation) {
        return judgement
                .failure()
                .map(failed -> new Coach(failed, engine.runners().get(0), cancellation).feedback())
                .orElse(Feedback.NONE);
    }

    @Override
    public void close() {
        secondCore.close();
        engine.close();
    }
}
