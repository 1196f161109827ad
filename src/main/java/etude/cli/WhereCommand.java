package etude.cli;

import etude.cli.json.WhereJson;
import etude.cli.process.CleanUp;
import etude.engine.Cancellation;
import etude.engine.OptionalWork;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.explain.Explainer;
import etude.explain.Feedback;
import etude.figure.Tone;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.locate.FaultLocator;
import etude.locate.Suspects;
import etude.problem.Problem;
import etude.text.Message;
import etude.view.CodeView;
import etude.view.Page;
import etude.view.SuspectView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code etude where}: names the suspect lines of a program in a file. */
final class WhereCommand {

    private WhereCommand() {}

    static int run(Invocation call) throws IOException {

        Problem problem = call.anyProblem();
        Submission submission = call.submission(1);
        try (CleanUp cleanUp = new CleanUp()) {
            Judge judge = cleanUp.later(new Judge(), Judge::close);
            Compilation compiled = judge.compile(problem.program(), submission, new Cancellation());
            Optional<ScoreReport.FailedTest> failed = compiled instanceof Executable code
                    ? judge.firstFailure(new CompiledSolution(problem, problem.program(), code), new Cancellation())
                    : Optional.empty();
            Verdict verdict = failed.map(test -> test.trial().verdict())
                    .orElse(compiled instanceof Executable ? Verdict.ACCEPTED : Verdict.COMPILE_ERROR);
            Suspects suspects = Suspects.NONE;
            List<Message> notes = new ArrayList<>();
            if (failed.isPresent()) {
                suspects = OptionalWork.attempt(() -> search(call, judge, submission, failed.get()), reason -> {
                    notes.add(Message.of("where.not-done", reason));
                    return Suspects.NONE;
                });
            }
            List<Message> assumed = new ArrayList<>(verdict == Verdict.ACCEPTED ? problem.caveats() : List.of());
            assumed.addAll(problem.notes());
            if (call.options().has("--json")) {
                notes.addAll(assumed);
                call.printJson(WhereJson.of(verdict, suspects, notes));
            } else {
                Page page = call.page().outcome(verdict == Verdict.ACCEPTED, verdict.title());
                if (compiled instanceof Compilation.Failed errors) {
                    CodeView.diagnostics(page, errors.diagnostics());
                } else if (!notes.isEmpty()) {
                    notes.forEach(note -> page.say(note, Tone.PLAIN));
                } else if (failed.isPresent()) {
                    SuspectView.lines(page, suspects, problem.hiddenTests().size());
                }
                assumed.forEach(note -> page.say(note, Tone.FAINT));
                call.print(
                        suspects.certainty() == Suspects.Certainty.MENDED ? page.note("where.footer-command") : page);
            }
            return verdict == Verdict.ACCEPTED ? Invocation.FINE : Invocation.NOT_PASSED;
        }
    }

    private static Suspects search(Invocation call, Judge judge, Submission submission, ScoreReport.FailedTest failed) {
        Feedback feedback = Explainer.cluesToTheLine(judge, failed, new Cancellation());
        try (ProgressBar bar = new ProgressBar(call, "where.progress")) {
            return new FaultLocator(judge, submission, failed, feedback, bar, call.untilCtrlC()).locate();
        }
    }
}
