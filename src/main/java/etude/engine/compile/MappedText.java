package etude.engine.compile;

import etude.engine.source.Place;
import etude.engine.source.Source;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Text for the compiler, made of the learner's and ours, with the way back to where each piece was written. */
final class MappedText {
    /** Replaces a source's text from the offset under which it is kept up to {@code end}. */
    record Edit(int end, String text) {}

    /** A position in what the learner wrote. */
    record Origin(Source source, int offset) {}

    /** A stretch that was copied from a source. */
    private record Piece(Source source, int offset, int length) {}

    private final StringBuilder text = new StringBuilder();

    /** By their positions in {@link #text}. */
    private final NavigableMap<Integer, Piece> pieces = new TreeMap<>();

    private final Source mainSource;
    private final Map<Integer, Place> placesOfLines = new ConcurrentHashMap<>();

    MappedText(Source mainSource) {
        this.mainSource = mainSource;
    }

    /** The sources exactly as they were handed in, with a {@link Javac#FILE_BREAK} between each two. */
    static MappedText verbatim(List<Source> sources) {
        MappedText whole = new MappedText(sources.get(0));
        for (Source source : sources) {
            whole.add(whole.pieces.isEmpty() ? "" : Javac.FILE_BREAK);
            whole.pieces.put(
                    whole.text.length(), new Piece(source, 0, source.typed().length()));
            whole.add(source.typed());
        }
        return whole;
    }

    MappedText add(String ours) {
        text.append(ours);
        return this;
    }

    /** Copies a stretch with its edits, putting {@code indent} before each line that is not empty. */
    MappedText copy(Source source, int from, int to, NavigableMap<Integer, Edit> edits, String indent) {
        int at = from;
        for (Map.Entry<Integer, Edit> edit : edits.subMap(from, to).entrySet()) {
            if (edit.getKey() >= at) {
                copyLines(source, at, edit.getKey(), indent);
                add(atLineStart() && !edit.getValue().text.isEmpty() ? indent : "")
                        .add(edit.getValue().text);
                at = edit.getValue().end;
            }
        }
        copyLines(source, at, to, indent);
        return this;
    }

    private void copyLines(Source source, int from, int to, String indent) {
        for (int start = from, end; start < to; start = end) {
            int lineEnd = source.text().indexOf('\n', start);
            end = lineEnd < 0 ? to : Math.min(to, lineEnd + 1);
            add(atLineStart() && lineEnd != start ? indent : "");
            pieces.put(text.length(), new Piece(source, start, end - start));
            text.append(source.text(), start, end);
        }
    }

    private boolean atLineStart() {
        return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
    }

    MappedText endLine() {
        return add(atLineStart() ? "" : "\n");
    }

    String text() {
        return text.toString();
    }

    /** Text of ours counts as the end of the piece before it. */
    Origin originOf(int position) {
        Map.Entry<Integer, Piece> found = pieces.floorEntry(position);
        if (found == null) {
            return new Origin(mainSource, 0);
        }
        Piece piece = found.getValue();
        return new Origin(piece.source, piece.offset + Math.min(piece.length, position - found.getKey()));
    }

    Place placeOf(int position) {
        Origin origin = originOf(position);
        return origin.source.placeOf(origin.offset);
    }

    /** Lines are counted from 1, as in bytecode. */
    Place placeOfLine(int line) {
        return placesOfLines.computeIfAbsent(line, wanted -> placeOf(positionOfLine(wanted)));
    }

    Source sourceOfLine(int line) {
        return originOf(positionOfLine(line)).source;
    }

    private int positionOfLine(int wanted) {
        int start = 0;
        for (int passed = 1; passed < wanted && text.indexOf("\n", start) >= 0; passed++) {
            start = text.indexOf("\n", start) + 1;
        }
        // The line may start with an indent or a modifier of ours.
        Integer piece = pieces.ceilingKey(start);
        int end = text.indexOf("\n", start);
        return piece != null && (end < 0 || piece <= end) ? piece : start;
    }
}
