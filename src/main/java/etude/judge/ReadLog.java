package etude.judge;

import etude.engine.ReadWatch;
import etude.engine.source.Place;
import etude.figure.Cell;
import etude.figure.Figure;
import etude.figure.Tone;
import etude.problem.Instance;
import etude.text.Message;
import etude.text.NumberReader;
import etude.text.Printable;
import etude.worker.wire.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a program read and printed on one input, call by call. */
final class ReadLog {
    private static final int ROWS = 8;

    /** One call; {@code before} counts the words of the input that earlier calls had taken. */
    record Entry(ReadWatch.Site site, Usage.Read read, Place place, int before) {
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
    private final List<Entry> all = new ArrayList<>();
    private final List<String> words;
    private final List<Message> meanings = new ArrayList<>();

    ReadLog(Bench bench, Instance input) {
        ReadWatch watch = new ReadWatch();
        Candidate watched = bench.candidate.with(watch);
        int taken = 0;
        for (Usage.Read read : bench.run(
                        watched, input, new Candidate.Limits(watched.problem().timeLimitMillis(), 30_000_000, -1))
                .run()
                .usage()
                .reads()) {
            ReadWatch.Site site = watch.siteOf(read);
            Entry entry = new Entry(site, read, watched.code().placeOfLine(site.line()), taken);
            // A Scanner over one line takes again the words that were counted with the line.
            if (!entry.takes() || !isOverTakenLine(entry)) {
                all.add(entry);
                taken += entry.words();
            }
        }
        canPrint = watch.has(ReadWatch.Kind.PRINT);
        words = wordsOf(input.text());
        watched.problem().read(new NumberReader(input.text(), meanings::add));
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
                : word < meanings.size() ? meanings.get(word) : Message.verbatim(words.get(word));
    }

    /** What each read took, beside what the format has there: the first few, and the last two. */
    List<Figure> table() {
        List<Entry> takers = all.stream().filter(Entry::takes).toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < takers.size(); i++) {
            if (takers.size() <= ROWS || i < ROWS - 3 || i >= takers.size() - 2) {
                rows.add(rowOf(takers.get(i)));
            } else if (i == ROWS - 3) {
                rows.add(List.of(Cell.of("…"), Cell.EMPTY, Cell.EMPTY, Cell.EMPTY));
            }
        }
        List<Message> headings = Stream.of("line", "call", "took", "format")
                .map(name -> Message.of("judge.reads-" + name))
                .toList();
        return rows.isEmpty() || !isExact()
                ? List.of()
                : List.of(Figure.GAP, new Figure.Table("rlll", headings, rows.size(), rows::get));
    }

    private List<Cell> rowOf(Entry entry) {
        Message format = entry.words() > 1
                ? Message.of("judge.reads-range", meaningAt(entry.before), meaningAt(entry.before + entry.words() - 1))
                : entry.words() == 0 && !entry.foundNothing()
                        ? Message.of("judge.reads-line-end")
                        : meaningAt(entry.before);
        String took = Printable.cut(entry.result(), 16);
        return List.of(
                Cell.of(entry.place.line()),
                Cell.of(entry.site.method() + "()"),
                entry.foundNothing()
                        ? Cell.of(Message.of("judge.reads-nothing"), Tone.BAD)
                        : Cell.of(entry.is(ReadWatch.Kind.LINE) ? "\"" + took + "\"" : took),
                Cell.of(format));
    }
}
