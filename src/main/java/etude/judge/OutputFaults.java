package etude.judge;

import etude.engine.Run;
import etude.problem.Mistake;
import etude.problem.Problem;
import etude.problem.Ruling;
import etude.problem.Task;
import etude.text.Output;
import etude.text.Printable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises a program whose answer is right, or may be, but does not reach the judge as it should. */
final class OutputFaults {
    private static final int LONGEST_REPAIRED = 1 << 16;
    private static final int PROBES = 40;
    private static final Pattern NUMBER_LINE = Pattern.compile("[-0-9\\s]*");

    private final Bench bench;
    private final Trial trial;
    private final Run run;

    OutputFaults(Bench bench, Trial trial) {
        this.bench = bench;
        this.trial = trial;
        run = trial.run();
    }

    /** Faults that are seen directly, or proved by a repair that makes the output right. */
    Optional<Mistake> certain() {
        if (bench.candidate.task() instanceof Task.Exercise) {
            return Optional.empty();
        }
        if (Set.of("FileNotFoundException", "NoSuchFileException")
                .contains(run.failure().type())) {
            return mistake("own-path", run.failure().message());
        }
        if (!isMalformed(trial) || run.answer().size() > LONGEST_REPAIRED) {
            return Optional.empty();
        }
        String text = run.answer().text();
        if (run.usage().unflushed()) {
            return mistake("unflushed");
        }
        if (!run.otherFiles().isEmpty()) {
            return mistake("other-file", run.otherFiles().get(0));
        }
        if (!run.debugText().isBlank() && isRight(run.debugText())) {
            return mistake("other-stream");
        }
        return text.isBlank() ? Optional.empty() : repaired(text);
    }

    /** A fault of form on other inputs too, in output that is empty or starts with the right number. */
    Optional<Mistake> likely() {
        if (!isMalformed(trial)) {
            return Optional.empty();
        }
        Trial sample = bench.trial(bench.candidate.problem().sample(1));
        if (!run.answer().words().advance()) {
            return isMalformed(sample) ? mistake("nothing") : Optional.empty();
        }
        boolean startsRight = sample.run()
                .answer()
                .firstNumber()
                .equals(Output.of(sample.input().answer()).firstNumber());
        return startsRight && isAlwaysMalformed() ? mistake("layout") : Optional.empty();
    }

    /** A method that sometimes picks seven starters has too many numbers too, but its printing is not at fault. */
    private boolean isAlwaysMalformed() {
        Random random = new Random(1);
        Problem problem = bench.candidate.problem();
        return IntStream.range(0, PROBES)
                .allMatch(i -> isMalformed(bench.trial(problem.random(random, 2 * problem.minSize() + i))));
    }

    private Optional<Mistake> repaired(String text) {
        String whole = Pattern.compile("-?[0-9]+[.,][0-9]+(E[0-9]+)?")
                .matcher(text)
                .replaceAll(fraction -> new BigDecimal(fraction.group().replace(',', '.'))
                        .stripTrailingZeros()
                        .toPlainString());
        if (isRight(whole)) {
            return mistake("fraction");
        }
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        List<String> numberLines =
                lines.stream().filter(NUMBER_LINE.asMatchPredicate()).toList();
        if (isRight(String.join("\n", numberLines))) {
            return mistake(
                    "debug",
                    lines.stream()
                            .filter(NUMBER_LINE.asMatchPredicate().negate())
                            .map(line -> Printable.cut(line, 40))
                            .findFirst()
                            .orElse(""));
        }
        if (isRight(text.replaceAll("[^0-9]+", " "))) {
            return mistake("decorated");
        }
        for (int kept = 1; kept < Math.min(lines.size(), 50); kept++) {
            if (isRight(String.join("\n", lines.subList(lines.size() - kept, lines.size())))) {
                return mistake("debug", Printable.cut(lines.get(0), 40));
            }
        }
        String firstLine = trial.input().answer().lines().findFirst().orElse("");
        return isRight(text + "\n0") || isRight(firstLine + "\n" + text) ? mistake("layout") : Optional.empty();
    }

    private boolean isRight(String text) {
        return trial.input().check(Output.of(text)).isRight();
    }

    private static boolean isMalformed(Trial trial) {
        return trial.ruling().filter(Ruling.Malformed.class::isInstance).isPresent();
    }

    private static Optional<Mistake> mistake(String name, Object... arguments) {
        return Optional.of(Mistake.of(Mistake.OUTPUT_FORMAT, "judge.format-" + name, arguments));
    }
}
