package etude.debug;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.record.ComparisonCalls;
import etude.engine.source.Place;
import etude.judge.CompiledSolution;
import etude.problem.TestInput;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordRequest;
import java.util.List;
import java.util.Optional;

/**
 * The run of a line at which a program first goes another way than its mended twin.
 *
 * @param comparisons those that the line made, as "2 < 2"
 * @param values what it read, as "v[1] = 2"
 */
public record DivergencePoint(long step, List<MadeComparison> comparisons, List<RecordLog.Write> values) {
    /** {@code written} is as in the source, and {@code values} has its operands worked out. */
    public record MadeComparison(String written, String values, boolean result) {}

    /** Without a twin, it is the line's last run if the program did not finish, and else its first. */
    public static Optional<DivergencePoint> find(
            Engine engine,
            CompiledSolution solution,
            Optional<CompiledSolution> mended,
            TestInput input,
            Place line,
            Cancellation cancellation) {
        Recording own = Recording.forListing(engine, solution, input, cancellation);
        cancellation.throwIfRequested();
        List<RecordLog.RecordedStep> steps = own.window();
        int end = mended.map(twin -> firstDifference(
                        steps,
                        Recording.forListing(engine, twin, input, cancellation).window()))
                .orElse(own.result().finished() ? -1 : steps.size() - 1);
        cancellation.throwIfRequested();
        List<RecordLog.RecordedStep> runs = steps.stream()
                .filter(step -> own.placeOfLine(step.line()).isOnLineOf(line))
                .toList();
        return runs.stream()
                .filter(step -> step.number() <= end + 1)
                .reduce((first, last) -> last)
                .or(() -> runs.stream().findFirst())
                .filter(any -> own.repeats())
                .map(step -> {
                    List<RecordLog.Write> reads = own.rerun(
                                    new RecordRequest.StepReads(List.of(step.number())), cancellation)
                            .steps()
                            .get(0)
                            .reads();
                    return new DivergencePoint(
                            step.number(),
                            step.comparisons().stream()
                                    .map(made -> {
                                        ComparisonCalls.WrittenComparison written =
                                                own.runs.program.comparisons().get(made.site());
                                        return new MadeComparison(
                                                solution.code()
                                                        .compiledText()
                                                        .substring(written.start(), written.end())
                                                        .replaceAll("\\s+", " "),
                                                made.left() + " " + written.sign() + " " + made.right(),
                                                made.result());
                                    })
                                    .toList(),
                            reads);
                });
    }

    /** The index of the first step that writes something else, or after which the two go to different lines. */
    private static int firstDifference(List<RecordLog.RecordedStep> own, List<RecordLog.RecordedStep> twin) {
        for (int i = 0; i < Math.min(own.size(), twin.size()); i++) {
            if (own.get(i).line() != twin.get(i).line()) {
                return i - 1;
            }
            if (!own.get(i).writes().equals(twin.get(i).writes())
                    || !own.get(i).returned().equals(twin.get(i).returned())) {
                return i;
            }
        }
        return own.size() - 1;
    }
}
