package etude.grade;

import etude.engine.Cancellation;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.problem.TestInput;
import java.util.List;
import java.util.function.Supplier;

/** Tells a program that scores 0 only because its folder is marked as all or nothing. */
public final class PointsPerTest {
    /** Tests only grow, so after this many that ran away, the rest are not worth the wait. */
    private static final int MOST_RUNAWAYS = 2;

    private PointsPerTest() {}

    /** True only if the program was seen to pass enough tests for a point under {@code --points-per-test}. */
    public static boolean wouldEarnPoints(ScoreReport report, Judge judge, Cancellation cancellation) {
        if (report.score() > 0 || report.failure().isEmpty()) {
            return false;
        }
        ScoreReport.FailedTest failed = report.failure().get();
        CompiledSolution solution = failed.solution();
        if (!solution.problem().isAllOrNothingByDefault()) {
            return false;
        }
        List<? extends Supplier<? extends TestInput>> tests = solution.problem().hiddenTests();
        int needed = (tests.size() + report.fullScore() - 1) / report.fullScore();
        // Every test before the first failure has passed.
        int passed = tests.indexOf(failed.test());
        int runaways = failed.trial().ranAway() ? 1 : 0;
        for (int next = passed + 1; next < tests.size() && passed < needed && runaways < MOST_RUNAWAYS; next++) {
            JudgedRun run = judge.run(solution, tests.get(next).get(), cancellation);
            passed += run.passed() ? 1 : 0;
            runaways += run.ranAway() ? 1 : 0;
        }
        return passed >= needed;
    }
}
