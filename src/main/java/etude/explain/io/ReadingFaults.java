package etude.explain.io;

import etude.engine.rewrite.ReadWatch;
import etude.engine.run.Failure;
import etude.engine.source.Place;
import etude.explain.evidence.BudgetedRunner;
import etude.explain.evidence.Finding;
import etude.explain.evidence.Investigation;
import etude.figure.Figure;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.problem.Mistake;
import etude.problem.TestInput;
import etude.text.Printable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises a program that fails because of how it reads its input. */
final class ReadingFaults {
    private static final Set<String> PARSING_FAILURES = Set.of(
            "NumberFormatException",
            "NoSuchElementException",
            "ArrayIndexOutOfBoundsException",
            "StringIndexOutOfBoundsException");
    private static final Pattern REFUSED_TEXT = Pattern.compile("For input string: \"(.*)\"");
    private static final int OTHER_INPUTS = 20;
    private static final int LOGGED_INPUTS = 4;

    private final Investigation attempt;
    private final BudgetedRunner runs;
    private final JudgedRun trial;
    private final Failure failure;
    private final ReadLog log;
    private final List<ReadLog.Entry> reads;

    ReadingFaults(Investigation attempt, ReadLog log) {
        this.attempt = attempt;
        runs = attempt.runs;
        trial = attempt.failing;
        this.log = log;
        failure = trial.run().failure();
        reads = log.reads();
    }

    Optional<Finding> find() {
        return console()
                .or(this::arguments)
                .or(this::secondReader)
                .or(this::restOfLine)
                .or(this::lineTestBeforeWord)
                .or(this::otherFormat)
                .or(this::unparsedText)
                .or(this::pastTheEnd);
    }

    private Optional<Finding> console() {
        return log.first(ReadWatch.Kind.CONSOLE)
                .filter(call -> reads.isEmpty())
                .map(call -> finding(call.place(), List.of(), "console"));
    }

    private Optional<Finding> arguments() {
        boolean outOfArguments = failure.message().endsWith("for length 0");
        if (!outOfArguments && !reads.isEmpty()) {
            return Optional.empty();
        }
        JudgedRun given = runs.run(trial.input(), new CompiledSolution.Delivery(text -> text, true));
        if (!given.passed() && (!outOfArguments || given.run().failure().equals(failure))) {
            return Optional.empty();
        }
        return Optional.of(finding(thrownAt().orElseGet(runs.solution.code()::placeOfEntry), List.of(), "arguments"));
    }

    /** A reader's very first look finds the input gone, though an earlier one has not handed all of it over. */
    private Optional<Finding> secondReader() {
        Set<Integer> readers = new HashSet<>();
        for (ReadLog.Entry entry : reads) {
            if (readers.add(entry.read().reader())
                    && readers.size() > 1
                    && entry.foundNothing()
                    && log.wordsLeft() > 0
                    && !failure.type().equals("InputMismatchException")) {
                Place second = log.opening(entry).orElse(entry).place();
                Place first = log.opening(reads.get(0)).orElse(reads.get(0)).place();
                return Optional.of(finding(
                        second, List.of(), first.equals(second) ? "new-reader" : "second-reader", first.label()));
            }
        }
        return Optional.empty();
    }

    private Optional<Finding> restOfLine() {
        List<ReadLog.Entry> takers = reads.stream().filter(ReadLog.Entry::takes).toList();
        for (int i = 1; i < takers.size() && log.wordsLeft() > 0; i++) {
            ReadLog.Entry entry = takers.get(i);
            boolean empty = entry.is(ReadWatch.Kind.LINE)
                    && entry.site().isResultUsed()
                    && entry.read().result().filter(String::isBlank).isPresent()
                    && takers.get(i - 1).is(ReadWatch.Kind.WORD);
            if (empty
                    && (trial.run().finished()
                            || (i == takers.size() - 1 && PARSING_FAILURES.contains(failure.type())))) {
                return Optional.of(finding(
                        entry.place(),
                        log.table(),
                        "rest-of-line",
                        takers.get(i - 1).site().method()));
            }
        }
        return Optional.empty();
    }

    private Optional<Finding> lineTestBeforeWord() {
        return readAtTheEnd()
                .filter(last -> last.is(ReadWatch.Kind.WORD) && reads.size() > 1)
                .map(last -> reads.get(reads.size() - 2))
                .filter(test -> test.site().method().equals("hasNextLine") && !test.foundNothing())
                .map(test -> finding(
                        test.place(),
                        List.of(),
                        "has-next-line",
                        reads.get(reads.size() - 1).site().method()));
    }

    private Optional<Finding> otherFormat() {
        return Stream.of(OtherFormat.values())
                .filter(format -> !reads.isEmpty() && isRightIn(format))
                .findFirst()
                .map(format -> finding(lineFor(format), log.table(), "format", format.description()));
    }

    /**
     * On other inputs too, since a tiny one often reads the same in two formats. Moving numbers about can mend a fault
     * of logic by luck, but that one fails on few inputs, and a misread format on most.
     */
    private boolean isRightIn(OtherFormat format) {
        CompiledSolution.Delivery delivery = new CompiledSolution.Delivery(format::of, false);
        String text = trial.input().text();
        if (format.of(text).equals(text) || !runs.run(trial.input(), delivery).passed()) {
            return false;
        }
        boolean keepsNumbers =
                ReadLog.wordsOf(format.of(text).replace(',', ' ')).equals(ReadLog.wordsOf(text));
        return (keepsNumbers || (attempt.mostlyFails() && attempt.isBeyondLuck()))
                && attempt.smallRuns().stream()
                        .limit(OTHER_INPUTS)
                        .allMatch(other -> runs.run(other.input(), delivery).passed());
    }

    /** The first read that takes something else than the program means by it. */
    private Place lineFor(OtherFormat format) {
        String text = trial.input().text();
        int parting = Arrays.mismatch(text.toCharArray(), format.of(text).toCharArray());
        int word = ReadLog.wordsOf(text.substring(0, Math.min(parting + 1, text.length())))
                        .size()
                - 1;
        ReadLog.Entry misled = switch (format) {
            case TEST_COUNT, HEADER_REVERSED -> reads.get(0);
            case HEADER_AROUND -> reads.get(reads.size() - 1);
            default ->
                reads.stream()
                        .filter(entry -> entry.before() + entry.words() > word)
                        .findFirst()
                        .orElse(reads.get(0));
        };
        // Bytes are read in bulk, so their place says less than the line that threw.
        return thrownAt().filter(place -> !log.isExact()).orElse(log.askedAt(misled));
    }

    private Optional<Finding> unparsedText() {
        Matcher refused = REFUSED_TEXT.matcher(failure.message());
        boolean quoted = refused.find()
                && trial.input().text().contains(refused.group(1))
                && !refused.group(1).isBlank();
        if (reads.isEmpty()
                || !(failure.type().equals("InputMismatchException")
                        || (failure.type().equals("NumberFormatException") && quoted))) {
            return Optional.empty();
        }
        String text = quoted
                ? refused.group(1)
                : log.wordAt(reads.get(reads.size() - 1).before());
        String cause = text.matches("-?[0-9]+")
                ? "too-large"
                : ReadLog.wordsOf(text).size() > 1 ? "whole-line" : "not-a-number";
        return thrownAt().map(place -> finding(place, log.table(), cause, Printable.cut(text, 30)));
    }

    private Optional<Finding> pastTheEnd() {
        return readAtTheEnd().map(last -> finding(log.askedAt(last), log.table(), "past-the-end"));
    }

    /** The last read, if it found nothing and the program died right there. */
    private Optional<ReadLog.Entry> readAtTheEnd() {
        return reads.stream()
                .reduce((first, last) -> last)
                .filter(last -> last.takes()
                        && last.foundNothing()
                        && log.wordsLeft() == 0
                        && !trial.run().finished())
                .filter(last -> last.read().result().isEmpty()
                        || thrownAt()
                                .filter(place -> place.isOnLineOf(last.place()))
                                .isPresent()
                        || (failure.type().equals("NullPointerException")
                                && failure.message().contains("String.")));
    }

    /** A program that ends with a part of every input unread, and fails most of them, the sample too. One that may stop early does not. */
    Optional<Finding> unread() {
        if (reads.isEmpty()
                || !log.isExact()
                || log.wordsLeft() <= 0
                || !trial.run().finished()
                || !attempt.mostlyFails()) {
            return Optional.empty();
        }
        TestInput sample = runs.sample();
        ReadLog.Entry last = reads.get(reads.size() - 1);
        boolean always = Stream.concat(
                        Stream.of(sample),
                        attempt.smallRuns().stream()
                                .skip(1)
                                .limit(LOGGED_INPUTS)
                                .map(JudgedRun::input))
                .allMatch(input -> new ReadLog(runs, input).wordsLeft() > 0);
        return always && !runs.trial(sample).passed()
                ? Optional.of(
                        finding(log.askedAt(last), log.table(), "unread", log.meaningAt(last.before() + last.words())))
                : Optional.empty();
    }

    private Optional<Place> thrownAt() {
        return failure.frames().stream().findFirst().map(Failure.CallSite::place);
    }

    private static Finding finding(Place place, List<Figure> evidence, String cause, Object... details) {
        Object[] arguments =
                Stream.concat(Stream.of(place.label()), Stream.of(details)).toArray();
        return new Finding(
                Mistake.of(Mistake.INPUT_READING, "judge.reading-" + cause, arguments), Optional.of(place), evidence);
    }
}
