package etude.explain.io;

import etude.engine.compile.Executable;
import etude.engine.rewrite.ReadWatch;
import etude.engine.source.Place;
import etude.explain.evidence.BudgetedRunner;
import etude.figure.Figure;
import etude.figure.FigureEntry;
import etude.figure.Tone;
import etude.judge.CompiledSolution;
import etude.problem.TestInput;
import etude.text.Message;
import etude.text.NumberReader;
import etude.text.Printable;
import etude.worker.wire.RunSettings;
import etude.worker.wire.RunUsage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a program read and printed on one input, call by call. */
final class ReadLog {
    private static final int ROWS = 8;

    /** One call; {@code before} counts the words of the input that earlier calls had taken. */
    record Entry(ReadWatch.WatchedCall site, RunUsage.Read read, Place place, int before) {
        boolean is(ReadWatch.Kind kind) {
            return site.kind() == kind;
        }

        boolean takes() {
            return is(ReadWatch.Kind.WORD) || is(ReadWatch.Kind.LINE);
        }

        String result() {
            return read.result().orElse("");
        }

        boolean foundNothing() {
            return read.result().isEmpty()
                    || result().equals("null")
                    || (is(ReadWatch.Kind.TEST) && result().equals("false"))
                    || (is(ReadWatch.Kind.BYTES) && result().equals("-1"));
        }

        int words() {
            return !takes() || foundNothing() ? 0 : wordsOf(result()).size();
        }
    }

    final boolean canPrint;
    private final Executable code;
    private final List<Entry> all = new ArrayList<>();
    private final List<String> words;
    private final List<Message> meanings = new ArrayList<>();

    ReadLog(BudgetedRunner runs, TestInput input) {
        ReadWatch watch = new ReadWatch();
        CompiledSolution watched = runs.solution.with(watch);
        code = watched.code();
        int taken = 0;
        for (RunUsage.Read read : runs.run(
                        watched, input, RunSettings.within(watched.problem().timeLimitMillis(), 30_000_000))
                .run()
                .usage()
                .reads()) {
            ReadWatch.WatchedCall site = watch.siteOf(read);
            Entry entry = new Entry(site, read, watched.code().placeOfLine(site.line()), taken);
            // A Scanner over one line takes again the words that were counted with the line.
            if (!entry.takes() || !isOverTakenLine(entry)) {
                all.add(entry);
                taken += entry.words();
            }
        }
        canPrint = watch.has(ReadWatch.Kind.PRINT);
        words = wordsOf(input.text());
        watched.problem().model().ifPresent(model -> model.read(new NumberReader(input.text(), meanings::add)));
    }

    private boolean isOverTakenLine(Entry entry) {
        return opening(entry)
                .filter(open -> open.site.method().equals(ReadWatch.OPENS_TEXT))
                .isPresent();
    }

    static List<String> wordsOf(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }

    /** The calls that look at the input. */
    List<Entry> reads() {
        return all.stream()
                .filter(entry -> entry.takes() || entry.is(ReadWatch.Kind.TEST) || entry.is(ReadWatch.Kind.BYTES))
                .toList();
    }

    Optional<Entry> first(ReadWatch.Kind kind) {
        return all.stream().filter(entry -> entry.is(kind)).findFirst();
    }

    /** Where the reader of this call was made. */
    Optional<Entry> opening(Entry call) {
        return all.stream()
                .filter(entry -> entry.is(ReadWatch.Kind.OPEN) && entry.read.reader() == call.read.reader())
                .findFirst();
    }

    /** A helper such as {@code nextInt()} reads for several lines, and the mistake is on the one that called it. */
    Place askedAt(Entry call) {
        int[] callers = call.read.callerLines();
        return all.stream()
                .filter(other -> other.read.site() == call.read.site())
                .mapToInt(other -> Arrays.mismatch(callers, other.read.callerLines()))
                .filter(depth -> depth >= 0 && depth < callers.length && callers[depth] > 0)
                .sorted()
                .mapToObj(depth -> code.placeOfLine(callers[depth]))
                .findFirst()
                .orElse(call.place);
    }

    /** Whether words can be counted: a program that reads bytes parses them out of sight. */
    boolean isExact() {
        return first(ReadWatch.Kind.BYTES).isEmpty();
    }

    int wordsLeft() {
        return words.size() - all.stream().mapToInt(Entry::words).sum();
    }

    String wordAt(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    /** What the format has at a word of the input. */
    Message meaningAt(int word) {
        return word >= words.size()
                ? Message.of("judge.reads-end")
                : word < meanings.size() ? meanings.get(word) : Message.verbatim(Printable.cut(words.get(word), 16));
    }

    /** What each read took, beside what the format has there: the first few, and the last two. */
    List<Figure> table() {
        List<Entry> takers = all.stream().filter(Entry::takes).toList();
        List<List<FigureEntry>> rows = new ArrayList<>();
        for (int i = 0; i < takers.size(); i++) {
            if (takers.size() <= ROWS || i < ROWS - 3 || i >= takers.size() - 2) {
                rows.add(rowOf(takers.get(i)));
            } else if (i == ROWS - 3) {
                rows.add(List.of(FigureEntry.of("…"), FigureEntry.EMPTY, FigureEntry.EMPTY, FigureEntry.EMPTY));
            }
        }
        List<Message> headings = Stream.of("line", "call", "took", "format")
                .map(name -> Message.of("judge.reads-" + name))
                .toList();
        return rows.isEmpty() || !isExact()
                ? List.of()
                : List.of(Figure.GAP, new Figure.Table("rlll", headings, rows.size(), rows::get));
    }

    private List<FigureEntry> rowOf(Entry entry) {
        Message format = entry.words() > 1
                ? Message.of("judge.reads-range", meaningAt(entry.before), meaningAt(entry.before + entry.words() - 1))
                : entry.words() == 0 && !entry.foundNothing()
                        ? Message.of("judge.reads-line-end")
                        : meaningAt(entry.before);
        String took = Printable.cut(entry.result(), 16);
        return List.of(
                FigureEntry.of(entry.place.label()),
                FigureEntry.of(entry.site.method() + "()"),
                entry.foundNothing()
                        ? FigureEntry.of(Message.of("judge.reads-nothing"), Tone.BAD)
                        : FigureEntry.of(entry.is(ReadWatch.Kind.LINE) ? "\"" + took + "\"" : took),
                FigureEntry.of(format));
    }
}
