package etude.explain.evidence;

import etude.judge.JudgedRun;
import etude.problem.Mistake;
import java.util.List;
import java.util.Optional;

/** An attempt has a known wrong idea if it behaves like the idea's solution on every typical input, and often fails. */
public record KnownIdeas(IdeaSolutions solutions) implements EvidenceSource {

    @Override
    public Optional<Finding> find(Investigation attempt) {
        if (solutions.isEmpty()) {
            return Optional.empty();
        }
        List<JudgedRun> runs = solutions.inputs().stream()
                .takeWhile(input -> !attempt.runs.isSpent())
                .map(attempt.runs::trial)
                .toList();
        if (runs.size() < solutions.inputs().size() || !solutions.showsAnIdea(runs)) {
            return Optional.empty();
        }
        return solutions
                .alikeTo(runs, attempt.runs)
                .findFirst()
                .map(version -> new Finding(
                        new Mistake(version.idea().mistake(), version.idea().advice()),
                        Optional.empty(),
                        List.of(),
                        Optional.empty(),
                        version.idea().hint()));
    }
}
