package etude.explain;

import etude.engine.run.RunResult;
import etude.explain.evidence.BudgetedRunner;
import etude.problem.InputGenerator;
import etude.text.Message;
import etude.worker.wire.RunSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * How a slow program's time grows with the size of its input.
 *
 * @param power the time goes as the size to this power
 * @param fullSize the largest size that the problem allows
 */
public record TimeGrowth(List<Point> points, int power, int fullSize, Message fullInput) {
    static final int LEAST_SIZE = 8;

    private static final int ENOUGH_MILLIS = 250;
    private static final RunSettings EACH_RUN = RunSettings.within(1500);
    private static final int MOST_POINTS = 5;
    private static final int DOUBLINGS = 3;
    /** Shorter runs are mostly the JVM warming up. */
    private static final int MEASURABLE_MILLIS = 15;

    public record Point(int size, int millis, long steps) {}

    /** Times inputs of one family at doubling sizes; empty if too few runs both finish and take measurable time. */
    static Optional<TimeGrowth> measure(BudgetedRunner runs, InputGenerator.Resizable family) {
        InputGenerator problem = runs.solution.problem().generator().orElseThrow();
        List<Point> points = new ArrayList<>();
        for (int halvings = 12; halvings >= 0; halvings--) {
            int size = family.size() >> halvings;
            if (size < Math.max(LEAST_SIZE, 2 * problem.minSize())) {
                continue;
            }
            RunResult run =
                    runs.run(runs.solution, family.sibling(size, 0), EACH_RUN).run();
            if (!run.finished()) {
                break;
            }
            points.add(new Point(size, run.usage().millis(), run.usage().steps()));
            if (run.usage().millis() >= ENOUGH_MILLIS && points.size() >= 3) {
                break;
            }
        }
        if (points.size() < 2 || points.get(points.size() - 1).millis < MEASURABLE_MILLIS) {
            return Optional.empty();
        }
        return Optional.of(new TimeGrowth(
                points.subList(Math.max(0, points.size() - MOST_POINTS), points.size()),
                power(points),
                problem.maxSize(),
                problem.describeSize(problem.maxSize())));
    }

    /** Counted steps are free of noise, but blind to work done inside the JDK, which only the clock sees. */
    static int power(List<Point> points) {
        // Two random inputs may differ in hardness as much as in size, so several doublings are believed before one.
        return IntStream.of(
                        slope(points, DOUBLINGS, Point::steps),
                        slope(points, 1, Point::steps),
                        slope(points, 1, Point::millis))
                .filter(power -> power >= 2)
                .findFirst()
                .orElse(1);
    }

    /** Over the last doublings of the size. */
    private static int slope(List<Point> points, int doublings, ToLongFunction<Point> cost) {
        int last = points.size() - 1;
        int first = Math.max(0, last - doublings);
        double factor = (cost.applyAsLong(points.get(last)) + 1.0) / (cost.applyAsLong(points.get(first)) + 1.0);
        return (int) Math.round(Math.log(factor) / Math.log(2) / (last - first));
    }

    public boolean isTooSteep() {
        return power >= 2;
    }

    /** How it grows, and what that comes to at the full limit. */
    public Message summary() {
        String rate = power <= 3 ? List.of("n", "n²", "n³").get(power - 1) : "n^" + power;
        return Message.of("judge.grows", rate, duration(secondsAtFullSize()), fullInput);
    }

    public double secondsAtFullSize() {
        Point last = points.get(points.size() - 1);
        return last.millis / 1000.0 * Math.pow((double) fullSize / last.size, power);
    }

    Message advice() {
        return Message.of("judge.growth", summary());
    }

    private static Message duration(double seconds) {
        if (seconds < 120) {
            return Message.of("judge.seconds", rounded(seconds));
        }
        if (seconds < 7200) {
            return Message.of("judge.minutes", rounded(seconds / 60));
        }
        return seconds < 172_800
                ? Message.of("judge.hours", rounded(seconds / 3600))
                : Message.of("judge.days", rounded(seconds / 86_400));
    }

    /** To one significant digit, which is all that an extrapolation deserves. */
    private static long rounded(double value) {
        double unit = Math.pow(10, Math.floor(Math.log10(Math.max(1, value))));
        return (long) (Math.max(1, Math.round(value / unit)) * unit);
    }
}
