package etude.console.session;

import etude.debug.DivergencePoint;
import etude.debug.Recording;
import etude.engine.OptionalWork;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.ExportResult;
import etude.engine.compile.Submission;
import etude.explain.Explainer;
import etude.explain.Feedback;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.locate.ClearedMethods;
import etude.locate.FaultLocator;
import etude.locate.Suspects;
import etude.locate.WrongWrite;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.view.CodeView;
import etude.view.DisplayStyle;
import etude.view.Page;
import etude.view.VerdictView;
import java.util.List;
import java.util.Optional;

/** The judge as a console uses it: on the open problem, with progress shown, until Ctrl-C. */
public record ConsoleJudge(
        Judge judge, Explainer explainer, Dialogue dialogue, LessonPosition position, ExerciseAdvice advice) {
    private static final long QUIET_NANOS = 300_000_000L;

    /** Judges with a progress bar, which appears only if the check takes a while. */
    public ScoreReport check(Task task, Submission submission) {
        long start = System.nanoTime();
        DisplayStyle style = dialogue.style();
        try {
            return judge.check(
                    position.judged(),
                    task,
                    submission,
                    (done, total) -> {
                        if (System.nanoTime() - start > QUIET_NANOS) {
                            dialogue.flash(List.of(VerdictView.progress(style, done, total, "view.progress")));
                        }
                    },
                    dialogue.cancellation());
        } finally {
            dialogue.flash(List.of());
        }
    }

    /** Compiles, or shows why that failed. */
    public Optional<CompiledSolution> compile(Task task, Submission submission) {
        Compilation compilation = judge.compile(task, submission, dialogue.cancellation());
        if (compilation instanceof Executable code) {
            return Optional.of(new CompiledSolution(position.judged(), task, code));
        }
        showErrors((Compilation.Failed) compilation, submission);
        return Optional.empty();
    }

    /** The program as one file, unless it does not compile, which is then shown. */
    public Optional<String> export(Submission submission, String className) {
        ExportResult export = judge.export(submission, className, dialogue.cancellation());
        if (export instanceof ExportResult.Ready ready) {
            return Optional.of(ready.text());
        }
        showErrors((Compilation.Failed) export, submission);
        return Optional.empty();
    }

    private void showErrors(Compilation.Failed failed, Submission submission) {
        Page page = dialogue.page();
        CodeView.diagnostics(page, failed.diagnostics());
        dialogue.show(page);
        advice.unwrittenExercises(submission.source());
    }

    public JudgedRun run(CompiledSolution solution, TestInput input) {
        return judge.run(solution, input, dialogue.cancellation());
    }

    public Recording record(CompiledSolution solution, TestInput input) {
        dialogue.flash(dialogue.page().note("debug.recording").lines());
        return Recording.of(judge.engine(), solution, input, dialogue.cancellation());
    }

    public Suspects locate(Submission submission, ScoreReport.FailedTest failed, Feedback feedback) {
        return OptionalWork.attempt(() -> search(submission, failed, feedback), reason -> {
            throw new BadInput("where.not-done", reason);
        });
    }

    private Suspects search(Submission submission, ScoreReport.FailedTest failed, Feedback feedback) {
        dialogue.flash(dialogue.page().note("console.searching").lines());
        ClearedMethods cleared = ClearedMethods.among(
                position.folder().isEmpty() ? position.problem().tasks() : List.of(),
                judge,
                failed.solution(),
                submission,
                feedback.counterexample().orElse(failed.trial()).input(),
                dialogue.cancellation());
        DisplayStyle style = dialogue.style();
        return new FaultLocator(
                        judge,
                        submission,
                        failed,
                        feedback,
                        (done, total) ->
                                dialogue.flash(List.of(VerdictView.progress(style, done, total, "where.progress"))),
                        dialogue.cancellation())
                .sparing(cleared)
                .locate();
    }

    /** When the named line goes wrong on the failing input, or else when the wrong element is written. A hidden test is not looked into. */
    public Optional<DivergencePoint> momentOf(Submission submission, LastCheck.FailedCheck failed, Suspects suspects) {
        Optional<WrongWrite.WritingStep> writer = suspects.wrongWrite()
                .flatMap(WrongWrite::writer)
                .filter(step -> suspects.named()
                        .map(named -> named.place().isOnLineOf(step.place()))
                        .orElse(true));
        if (writer.isPresent()) {
            return Optional.of(new DivergencePoint(writer.get().number(), List.of(), List.of()));
        }
        CompiledSolution solution = failed.report().failure().orElseThrow().solution();
        Optional<CompiledSolution> mended = suspects.repair()
                .flatMap(repair -> compile(failed.task(), repair.inPlace().appliedTo(submission)));
        return failed.feedback()
                .counterexample()
                .flatMap(run -> suspects.named()
                        .flatMap(suspect -> DivergencePoint.find(
                                judge.engine(),
                                solution,
                                mended,
                                run.input(),
                                suspect.place(),
                                dialogue.cancellation())));
    }

    public Feedback explain(ScoreReport report) {
        return explainer.explain(report, dialogue.cancellation());
    }
}
