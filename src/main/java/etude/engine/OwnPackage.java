package etude.engine;

import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Names that a source reaches through its own package, as an IDE writes them. JShell has no packages,
 * so the package is blanked out of such a name, and an imported one gets its class put before it.
 */
final class OwnPackage {
    /** The source without the package in its names, and with every column where it was. */
    final String text;

    private final Source source;
    private final String prefix;

    /** By a name's offset: how many of the imports have been tried for it, and the one being tried. */
    private final Map<Integer, Integer> tries = new HashMap<>();

    private final NavigableMap<Integer, String> qualifiers = new TreeMap<>();

    OwnPackage(Source source) {
        this.source = source;
        prefix = prefixOf(source);
        text = blanked();
    }

    private static String prefixOf(Source source) {
        return source.members().stream()
                .filter(member -> member.kind() == Member.Kind.PACKAGE)
                .map(line -> pathIn(line) + ".")
                .findFirst()
                .orElse("");
    }

    static boolean holds(Member imported) {
        String prefix = prefixOf(imported.source());
        return !prefix.isEmpty() && pathIn(imported).startsWith(prefix);
    }

    private String blanked() {
        String types = source.members().stream()
                .filter(member -> member.kind() == Member.Kind.TYPE)
                .map(type -> Pattern.quote(type.names().get(0)))
                .collect(Collectors.joining("|"));
        return prefix.isEmpty() || types.isEmpty()
                ? source.text()
                : source.text()
                        .replaceAll(
                                "(?U)(?<![\\w.\"])" + Pattern.quote(prefix) + "(?=(" + types + ")\\b)",
                                " ".repeat(prefix.length()));
    }

    /** What is to be put before the names within a member, by their offsets. */
    Map<Integer, String> qualifiersIn(Member member) {
        return qualifiers.subMap(member.start(), member.end());
    }

    /** Tries the next import for a name that the compiler missed, and tells whether that changed anything. */
    boolean qualify(int offset) {
        List<String> classes = source.members().stream()
                .filter(member -> member.start() <= offset && offset < member.end())
                .flatMap(member -> member.tokens().stream())
                .filter(token -> token.start() == offset && token.kind() == Token.Kind.NAME)
                .flatMap(name -> classesThatMayHold(name.text()).stream())
                .toList();
        int next = tries.merge(offset, 1, Integer::sum) - 1;
        if (next >= classes.size()) {
            return qualifiers.remove(offset) != null;
        }
        qualifiers.put(offset, classes.get(next));
        return true;
    }

    private List<String> classesThatMayHold(String name) {
        return source.members().stream()
                .filter(member -> member.kind() == Member.Kind.IMPORT && holds(member))
                .map(imported -> pathIn(imported).substring(prefix.length()))
                .filter(path -> path.endsWith(".*") || path.endsWith("." + name))
                .map(path -> path.substring(0, path.lastIndexOf('.') + 1))
                .toList();
    }

    private static String pathIn(Member line) {
        return line.tokens().stream()
                .filter(token -> token.kind() != Token.Kind.KEYWORD && !token.is(";"))
                .map(Token::text)
                .collect(Collectors.joining());
    }
}
