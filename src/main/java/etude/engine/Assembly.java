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

    /** A stretch of the wrapper: {@code added} characters of ours, then {@code source} from {@code offset}. */
    private record Piece(Source source, int offset, int added) {}

    record Origin(Source source, int offset) {}

    /** JShell does not hand over a class that it has handed over before, so no two wrappers share a name. */
    private static final AtomicInteger WRAPPERS = new AtomicInteger();

    final String name = WRAPPER + WRAPPERS.incrementAndGet();
    private final StringBuilder text = new StringBuilder("class " + name + " {\n");
    private final TreeMap<Integer, Piece> pieces = new TreeMap<>();
    private final List<Integer> lineStarts = new ArrayList<>();

    /** {@code inferredType} gives the type of a variable that was declared with {@code var}, which a field cannot be. */
    Assembly(
            List<Member> members,
            Function<String, Optional<String>> inferredType,
            Function<Source, OwnPackage> packages) {
        // Loose members are static, as in JShell, unless they are the body of a Java 25 file that needs its object.
        boolean instance = members.stream()
                        .anyMatch(it -> it.kind() == Member.Kind.METHOD
                                && it.names().contains("main")
                                && !it.hasModifier("static"))
                && members.stream().anyMatch(Assembly::needsObject);
        for (Member member : members) {
            int start = member.start();
            String prefix = instance || member.hasModifier("static") || !member.isDeclaration() ? "" : "static ";
            Token head = member.tokens().get(member.head());
            if (member.kind() == Member.Kind.VARIABLE && head.is("var")) {
                prefix = "static " + inferredType.apply(member.names().get(0)).orElse("var");
                start = head.end();
            }
            OwnPackage own = packages.apply(member.source());
            for (Map.Entry<Integer, String> qualifier : own.qualifiersIn(member).entrySet()) {
                append(prefix, member.source(), own.text, start, qualifier.getKey());
                prefix = qualifier.getValue();
                start = qualifier.getKey();
            }
            append(prefix, member.source(), own.text, start, member.end());
            text.append(member.kind() == Member.Kind.VARIABLE ? ";\n" : "\n");
        }
        text.append('}');
        for (int at = 0; at >= 0; at = text.indexOf("\n", at + 1)) {
            lineStarts.add(at == 0 ? 0 : at + 1);
        }
    }

    private static boolean needsObject(Member member) {
        return member.kind() == Member.Kind.METHOD
                ? member.mentions("this")
                : member.tokens().get(0).is("{");
    }

    private void append(String prefix, Source source, String sourceText, int from, int to) {
        pieces.put(text.length(), new Piece(source, from, prefix.length()));
        text.append(prefix).append(sourceText, from, to);
    }

    String text() {
        return text.toString();
    }

    Origin originOf(int position) {
        Map.Entry<Integer, Piece> found = Objects.requireNonNullElse(pieces.floorEntry(position), pieces.firstEntry());
        Piece piece = found.getValue();
        return new Origin(piece.source, piece.offset + Math.max(0, position - found.getKey() - piece.added));
    }

    Place placeOf(int position) {
        Origin origin = originOf(position);
        return origin.source.placeOf(origin.offset);
    }

    /** Lines are counted from 0. */
    Place placeOfLine(int line) {
        int at = Math.max(0, Math.min(line, lineStarts.size() - 1));
        // The end of the line, since its start may be a modifier of ours.
        return placeOf(
                at + 1 < lineStarts.size() ? Math.max(lineStarts.get(at), lineStarts.get(at + 1) - 2) : text.length());
    }
}
