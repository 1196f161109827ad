package etude.explain.io;

import etude.engine.rewrite.ReadWatch;
import etude.engine.run.RunResult;
import etude.explain.evidence.Finding;
import etude.explain.evidence.Investigation;
import etude.judge.JudgedRun;
import etude.problem.AnswerCheck;
import etude.problem.Mistake;
import etude.text.Output;
import etude.text.Printable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises a program whose answer does not reach the judge as it should. Malformed output alone is
 * no evidence, since wrong logic makes it too: a repair of the text must make the answer right.
 */
final class OutputFaults {
    private static final int LONGEST_REPAIRED = 1 << 16;
    private static final int LINE_REPAIRS = 5;
    private static final int LINES_REPAIRED = 3;
    private static final Pattern NUMBER_LINE = Pattern.compile("[-0-9\\s]*");
    private static final Pattern FRACTION = Pattern.compile("-?[0-9]+[.,][0-9]+(E[0-9]{1,2})?");
    private static final Pattern PROMPT = Pattern.compile("(?s).*\\p{L}.*[:?>=]\\s*");

    private final Investigation attempt;
    private final JudgedRun trial;
    private final RunResult run;
    private final ReadLog log;

    OutputFaults(Investigation attempt, ReadLog log) {
        this.attempt = attempt;
        trial = attempt.failing;
        this.log = log;
        run = trial.run();
    }

    /** Faults that are seen directly, or proved by a repair of characters that no answer has. */
    Optional<Finding> certain() {
        if (Set.of("FileNotFoundException", "NoSuchFileException")
                .contains(run.failure().type())) {
            return finding("own-path", run.failure().message());
        }
        if (!isMalformed(trial) || run.answer().size() > LONGEST_REPAIRED) {
            return Optional.empty();
        }
        String text = run.answer().text();
        if (run.usage().unflushed()) {
            return finding("unflushed");
        }
        if (!run.otherFiles().isEmpty()) {
            return finding("other-file", run.otherFiles().get(0));
        }
        if (!run.debugText().isBlank() && isRight(run.debugText())) {
            return finding("other-stream");
        }
        if (text.isBlank()) {
            // A print that is there and is never reached is a fault of logic.
            return log.canPrint ? Optional.empty() : finding("nothing");
        }
        return prompt().or(this::repaired);
    }

    /** Words that are printed while the program still waits for input. */
    private Optional<Finding> prompt() {
        return log.reads().stream()
                .filter(entry -> entry.read().printedBefore() > 0)
                .findFirst()
                .flatMap(entry -> Optional.of(
                                run.answer().head((int) entry.read().printedBefore()))
                        .filter(words -> entry.before() == 0
                                ? words.matches("(?s).*\\p{L}.*")
                                : PROMPT.matcher(words).matches())
                        .filter(words -> Collections.disjoint(
                                ReadLog.wordsOf(words),
                                ReadLog.wordsOf(Printable.cut(trial.input().answer(), 200)))))
                .flatMap(words -> log.first(ReadWatch.Kind.PRINT)
                        .map(print -> new Finding(
                                Mistake.of(
                                        Mistake.OUTPUT_FORMAT,
                                        "judge.format-prompt",
                                        Printable.cut(
                                                words.strip()
                                                        .lines()
                                                        .findFirst()
                                                        .orElse(""),
                                                40)),
                                Optional.of(print.place()),
                                List.of())));
    }

    private Optional<Finding> repaired() {
        if (mends(text -> text.replaceAll("(?<=[0-9])[,.'_\\u00a0\\u202f](?=[0-9]{3}(?![0-9]))", ""))
                || mends(text -> text.replaceAll("(?<=[0-9]) (?=[0-9]{3}(?![0-9]))", ""))) {
            return finding("grouped");
        }
        if (mends(text -> FRACTION.matcher(text)
                .replaceAll(fraction -> new BigDecimal(fraction.group().replace(',', '.'))
                        .stripTrailingZeros()
                        .toPlainString()))) {
            return finding("fraction");
        }
        List<String> lines = linesOf(trial);
        Optional<String> wordy =
                lines.stream().filter(NUMBER_LINE.asMatchPredicate().negate()).findFirst();
        if (wordy.isPresent()
                && mends(text ->
                        text.lines().filter(NUMBER_LINE.asMatchPredicate()).collect(Collectors.joining("\n")))) {
            return finding("debug", Printable.cut(wordy.get(), 40));
        }
        if (mends(text -> text.replaceAll("[^-0-9]+", " "))) {
            return finding("decorated");
        }
        return isAlwaysMendedBy(OutputFaults::endings)
                ? finding("debug", Printable.cut(lines.get(0), 40))
                : Optional.empty();
    }

    /** On the failing input, and on most of the others that are malformed: a wrong number can be right once. */
    private boolean mends(UnaryOperator<String> repair) {
        Predicate<JudgedRun> isMended = other -> other.input()
                .check(Output.of(repair.apply(other.run().answer().head(LONGEST_REPAIRED))))
                .isRight();
        if (!isMended.test(trial)) {
            return false;
        }
        List<JudgedRun> malformed =
                attempt.failures().stream().filter(OutputFaults::isMalformed).toList();
        return 2 * malformed.stream().filter(isMended).count() > malformed.size();
    }

    /** One line too many, too few or out of place, and the same one in the same way on every input. */
    Optional<Finding> layout() {
        if (!isMalformed(trial)
                || run.answer().size() > LONGEST_REPAIRED
                || linesOf(trial).isEmpty()) {
            return Optional.empty();
        }
        return IntStream.range(0, LINES_REPAIRED * LINE_REPAIRS)
                        .anyMatch(way -> isAlwaysMendedBy(other -> withLineRepaired(other, way / LINE_REPAIRS)
                                .skip(way % LINE_REPAIRS)
                                .limit(1)))
                ? finding("layout")
                : Optional.empty();
    }

    /** A line that is there only for some inputs comes from the logic, as when two branches both print. */
    private boolean isAlwaysMendedBy(Function<JudgedRun, Stream<List<String>>> repairs) {
        Predicate<JudgedRun> isMended = other -> isMalformed(other)
                && repairs.apply(other)
                        .anyMatch(lines -> other.input()
                                .check(Output.of(String.join("\n", lines)))
                                .isRight());
        return isMended.test(trial)
                && 10 * attempt.failures().size() >= 9 * attempt.smallRuns().size()
                && attempt.isBeyondLuck()
                && attempt.failures().stream().allMatch(isMended);
    }

    private static Stream<List<String>> endings(JudgedRun trial) {
        List<String> lines = linesOf(trial);
        return IntStream.range(1, Math.min(lines.size(), 50))
                .mapToObj(kept -> lines.subList(lines.size() - kept, lines.size()));
    }

    /** Before the given line goes the model's line, the count of those that follow, or the last one; or it goes, or the last does. */
    private static Stream<List<String>> withLineRepaired(JudgedRun trial, int line) {
        List<String> lines = linesOf(trial);
        if (line > lines.size() || lines.isEmpty()) {
            return Stream.empty();
        }
        List<String> head = lines.subList(0, line);
        List<String> tail = lines.subList(line, lines.size());
        Stream<Stream<String>> tails = Stream.of(
                Stream.concat(trial.input().answer().lines().skip(line).limit(1), tail.stream()),
                Stream.concat(Stream.of(Integer.toString(tail.size())), tail.stream()),
                Stream.concat(
                        Stream.of(lines.get(lines.size() - 1)), tail.stream().limit(Math.max(0, tail.size() - 1))),
                tail.stream().skip(1),
                tail.stream().limit(Math.max(0, tail.size() - 1)));
        return tails.map(rest -> Stream.concat(head.stream(), rest).toList());
    }

    private static List<String> linesOf(JudgedRun trial) {
        return trial.run()
                .answer()
                .head(LONGEST_REPAIRED)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    private boolean isRight(String text) {
        return trial.input().check(Output.of(text)).isRight();
    }

    private static boolean isMalformed(JudgedRun trial) {
        return trial.check().filter(AnswerCheck.Malformed.class::isInstance).isPresent();
    }

    private static Optional<Finding> finding(String name, Object... arguments) {
        return Optional.of(Finding.of(Mistake.of(Mistake.OUTPUT_FORMAT, "judge.format-" + name, arguments)));
    }
}
