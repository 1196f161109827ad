package etude.engine.compile;

import etude.engine.diagnostic.CompilerError;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A compiled program's text as a contest judge wants it: no package, one public class of a given name, the usual main.
 *
 * <pre>{@code
 * package school;                        public class Main {
 * import school.Task.Pair;                   record Pair(int a, int b) {}
 * class Task {                               void main() { … }
 *     record Pair(int a, int b) {}   →
 *     void main() { … }                      public static void main(String[] args) throws Throwable {
 * }                                              new Main().main();
 * public class Tally { Pair last; }          }
 *                                        }
 *                                        class Tally { Main.Pair last; }
 * }</pre>
 */
final class ContestFile {
    private final Javac javac;
    private final EntryPoint entry;
    private final Source source;
    private final String className;
    private final NavigableMap<Integer, MappedText.Edit> edits = new TreeMap<>();

    private final String packagePrefix;

    /** The entry's class and those around it, outermost first. */
    private final List<String> entryPath;

    ContestFile(Javac javac, Executable program, String className) {
        this.javac = javac;
        this.className = className;
        entry = program.entry;
        source = new Source(Source.FILE, program.text.text());
        packagePrefix = source.packagePrefix();
        entryPath = List.of(entry.className().substring(packagePrefix.length()).split("\\$", -1));
    }

    String text() {
        List<Member> types = source.members().stream()
                .filter(member -> member.kind() == Member.Kind.TYPE)
                .toList();
        if (!className.equals(entryPath.get(0)) && types.stream().anyMatch(type -> type.mentions(className))) {
            throw new BadInput("engine.export-name-taken", className, entryPath.get(0));
        }
        for (Member type : types) {
            renameAndUnqualify(type, types);
            type.tokens().stream()
                    .limit(type.head())
                    .filter(token -> token.is("public"))
                    .forEach(token -> replace(token.start(), spaceAfter(token.end()), ""));
            if (type.names().contains(entryPath.get(0))) {
                makePublicWithUsualMain(type);
            }
        }
        source.members().stream()
                .filter(member -> member.kind() == Member.Kind.PACKAGE || member.isFromOwnPackage())
                .forEach(line ->
                        replace(line.start(), line.end() + (source.text().startsWith("\n", line.end()) ? 1 : 0), ""));
        return withImportedNamesQualified().strip() + "\n";
    }

    private void renameAndUnqualify(Member type, List<Member> types) {
        for (Token token : type.tokens()) {
            if (token.is(entryPath.get(0))) {
                replace(token.start(), token.end(), className);
            } else if (!packagePrefix.isEmpty()
                    && source.text().charAt(Math.max(0, token.start() - 1)) != '.'
                    && types.stream()
                            .anyMatch(other -> source.text()
                                    .startsWith(packagePrefix + other.names().get(0), token.start()))) {
                replace(token.start(), token.start() + packagePrefix.length(), "");
            }
        }
    }

    private void makePublicWithUsualMain(Member type) {
        Token first = type.tokens().get(0).is("@")
                ? type.tokens().get(type.head())
                : type.tokens().get(0);
        replace(first.start(), first.is("public") ? spaceAfter(first.end()) : first.start(), "public ");
        if (entry.isUsualMain() && entryPath.size() == 1) {
            return;
        }
        String method = "main";
        if (entry.takesArguments() && entryPath.size() == 1) {
            // The usual main, which is added below, takes this one's name and parameters.
            method = "originalMain";
            type.tokens().stream()
                    .filter(token -> token.is("main"))
                    .forEach(token -> replace(token.start(), token.end(), "originalMain"));
        }
        String owner = withNewClassName(String.join(".", entryPath));
        replace(
                type.end() - 1,
                type.end() - 1,
                "\n    public static void main(String[] args) throws Throwable {\n        "
                        + (entry.isStatic() ? owner : "new " + owner + "()") + "." + method
                        + (entry.takesArguments() ? "(args)" : "()") + ";\n    }\n");
    }

    /** Nothing can be imported from the unnamed package, so {@code Pair} becomes {@code Main.Pair} where javac misses it. */
    private String withImportedNamesQualified() {
        Map<Integer, Integer> tries = new HashMap<>();
        while (true) {
            MappedText text =
                    new MappedText(source).copy(source, 0, source.text().length(), edits, "");
            List<CompilerError> errors = javac.compile(text.text()).errors();
            if (errors.isEmpty()) {
                return text.text();
            }
            boolean changed = false;
            for (int offset : errors.stream()
                    .map(error -> startOfWordAt(text.originOf(error.position()).offset()))
                    .distinct()
                    .toList()) {
                List<String> qualifiers = possibleQualifiersAt(offset);
                int next = tries.merge(offset, 1, Integer::sum) - 1;
                if (next < qualifiers.size()) {
                    replace(offset, offset, withNewClassName(qualifiers.get(next)));
                    changed = true;
                }
            }
            if (!changed) {
                throw new BadInput("engine.export-failed", errors.get(0).message());
            }
        }
    }

    /** An error about a qualified name points at its dot. */
    private int startOfWordAt(int offset) {
        int start = offset;
        while (start > 0 && Character.isJavaIdentifierPart(source.text().charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private List<String> possibleQualifiersAt(int offset) {
        return source.members().stream()
                .filter(Member::isFromOwnPackage)
                .map(imported -> imported.path().substring(packagePrefix.length()))
                .filter(path -> path.endsWith(".*")
                        || (path.contains(".")
                                && source.text().startsWith(path.substring(path.lastIndexOf('.') + 1), offset)))
                .map(path -> path.substring(0, path.lastIndexOf('.') + 1))
                .toList();
    }

    private String withNewClassName(String path) {
        return (path + ".").startsWith(entryPath.get(0) + ".")
                ? className + path.substring(entryPath.get(0).length())
                : path;
    }

    private int spaceAfter(int offset) {
        return offset + (source.text().startsWith(" ", offset) ? 1 : 0);
    }

    private void replace(int start, int end, String text) {
        edits.put(start, new MappedText.Edit(end, text));
    }
}
