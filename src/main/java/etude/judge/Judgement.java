package etude.judge;

import etude.engine.Diagnostic;
import etude.problem.Group;
import etude.problem.Recipe;
import etude.text.Message;
import java.util.List;
import java.util.Optional;

/**
 * The result of the hidden tests.
 *
 * @param tests the size of the hidden set
 * @param failure the first test that failed; it is for the coach, and must never be shown
 */
public record Judgement(
        Verdict verdict,
        int tests,
        List<Score> groups,
        List<Diagnostic> diagnostics,
        List<Message> notes,
        List<Message> speedNotes,
        Optional<FailedTest> failure) {
    public record Score(Group group, boolean passed) {}

    public record FailedTest(Candidate candidate, Recipe recipe, Trial trial) {}

    public int score() {
        return groups.stream()
                .filter(Score::passed)
                .mapToInt(score -> score.group.points())
                .sum();
    }

    public int fullScore() {
        return groups.stream().mapToInt(score -> score.group.points()).sum();
    }
}
