package etude.engine;

import etude.engine.source.Member;
import etude.engine.source.Place;
import etude.engine.source.Source;
import etude.engine.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Members wrapped in one class, with the way back to where each was written. JShell compiles
 * top-level classes one at a time, so that a later {@code class Scanner} would lose to
 * {@code java.util.*}; as members of one class they all see each other.
 */
final class Assembly {
    static final String WRAPPER = "EtudeSubmission";

    /** A stretch of the wrapper that starts at {@code offset} in {@code source}. */
    private record Piece(Source source, int offset) {}

    /** JShell does not hand over a class that it has handed over before, so no two wrappers share a name. */
    private static final AtomicInteger WRAPPERS = new AtomicInteger();

    final String name = WRAPPER + WRAPPERS.incrementAndGet();
    private final StringBuilder text = new StringBuilder("class " + name + " {\n");
    private final TreeMap<Integer, Piece> pieces = new TreeMap<>();
    private final List<Integer> lineStarts = new ArrayList<>();

    /** {@code inferredType} gives the type of a variable that was declared with {@code var}, which a field cannot be. */
    Assembly(List<Member> members, Function<String, Optional<String>> inferredType) {
        // Loose members are static, as in JShell, unless they are the body of a Java 25 file that says "this".
        boolean instance = members.stream()
                        .anyMatch(it -> it.kind() == Member.Kind.METHOD
                                && it.names().contains("main")
                                && !it.hasModifier("static"))
                && members.stream().anyMatch(it -> it.kind() == Member.Kind.METHOD && it.mentions("this"));
        for (Member member : members) {
            int start = member.start();
            String prefix = instance || member.hasModifier("static") || !member.isDeclaration() ? "" : "static ";
            Token head = member.tokens().get(member.head());
            if (member.kind() == Member.Kind.VARIABLE && head.is("var")) {
                prefix = "static " + inferredType.apply(member.names().get(0)).orElse("var");
                start = head.end();
            }
            pieces.put(text.length(), new Piece(member.source(), start - prefix.length()));
            text.append(prefix).append(member.source().text(), start, member.end());
            text.append(member.kind() == Member.Kind.VARIABLE ? ";\n" : "\n");
        }
        text.append('}');
        for (int at = 0; at >= 0; at = text.indexOf("\n", at + 1)) {
            lineStarts.add(at == 0 ? 0 : at + 1);
        }
    }

    String text() {
        return text.toString();
    }

    Place placeOf(int position) {
        Map.Entry<Integer, Piece> piece = pieceAt(position);
        return piece.getValue().source.placeOf(piece.getValue().offset + position - piece.getKey());
    }

    /** Lines are counted from 0. */
    Place placeOfLine(int line) {
        int at = Math.max(0, Math.min(line, lineStarts.size() - 1));
        // The end of the line, since its start may be a modifier of ours.
        return placeOf(
                at + 1 < lineStarts.size() ? Math.max(lineStarts.get(at), lineStarts.get(at + 1) - 2) : text.length());
    }

    private Map.Entry<Integer, Piece> pieceAt(int position) {
        return Objects.requireNonNullElse(pieces.floorEntry(position), pieces.firstEntry());
    }
}
