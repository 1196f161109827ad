package etude.judge;

import etude.engine.diagnostic.Diagnostic;
import etude.problem.Group;
import etude.problem.InputGenerator;
import etude.problem.TestInput;
import etude.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The result of the hidden tests.
 *
 * @param tests the size of the hidden set
 * @param failure the first test that failed; it is for the failure analysis, and must never be shown
 */
public record ScoreReport(
        Verdict verdict,
        int tests,
        List<Score> groups,
        List<Diagnostic> diagnostics,
        List<Message> notes,
        List<Message> speedNotes,
        Optional<FailedTest> failure) {
    /** {@code passed} means every test of the group; one that pays test by test may earn points without it. */
    public record Score(Group group, boolean passed, int earned) {
        public Score(Group group, boolean passed) {
            this(group, passed, passed ? group.points() : 0);
        }
    }

    public record FailedTest(CompiledSolution solution, Supplier<? extends TestInput> test, JudgedRun trial) {
        /** How to make more inputs like it, where the problem can. */
        public Optional<InputGenerator.Resizable> recipe() {
            return test instanceof InputGenerator.Resizable recipe ? Optional.of(recipe) : Optional.empty();
        }
    }

    public int score() {
        return groups.stream().mapToInt(Score::earned).sum();
    }

    public int fullScore() {
        return groups.stream().mapToInt(score -> score.group.points()).sum();
    }
}
