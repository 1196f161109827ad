package etude.explain.evidence;

import etude.engine.run.RunResult;
import etude.judge.JudgedRun;
import etude.problem.Task;
import java.util.Optional;

/** The rules that a taught problem has of its own, which run the code on inputs of their choosing. */
public final class ProblemRules implements EvidenceSource {

    /** The diagnosis is dropped if the budget ran out, since some of its runs were then skipped. */
    @Override
    public Optional<Finding> find(Investigation attempt) {
        JudgedRun failing = attempt.failing;
        Task.Subject code = input -> Optional.of(input)
                .filter(any -> !attempt.runs.isSpent())
                .map(any -> input == failing.input()
                        ? failing.run()
                        : attempt.runs.trial(input).run())
                .filter(RunResult::finished)
                .map(RunResult::answer);
        return failing.input()
                .modelled()
                .flatMap(input -> attempt.task().diagnoser().diagnose(code, input))
                .filter(mistake -> !attempt.runs.isSpent())
                .map(Finding::of);
    }
}
