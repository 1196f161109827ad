package etude.console.input;

import etude.engine.source.Completeness;
import etude.engine.source.Lexer;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.TextKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Lines that have arrived and are not used yet, and the rules by which they group into entries. */
public final class EntrySplitter {
    private static final Pattern COMMAND = Pattern.compile("\\s*/\\p{L}.*", Pattern.DOTALL);

    /** Inside Java, a line such as "/k;" is a division. */
    private static final Pattern COMMAND_AFTER_JAVA = Pattern.compile("/[a-z]{2,}( [^;]*)?");

    private static final Pattern NUMBERS = Pattern.compile("[\\s\\u00a0\"\\[]*-?[0-9][^+*/=()<>]*");
    private static final Pattern BARE_HEADER = Pattern.compile("/(data|verify)\\s+[0-9]+(\\s+[0-9]+)?\\s*");

    private final Deque<String> lines = new ArrayDeque<>();

    private long characters;

    /** Whether a line is a command: a slash and a letter. */
    public static boolean isCommand(String line) {
        return COMMAND.matcher(line).matches();
    }

    void add(String line) {
        lines.add(line);
        characters += line.length() + 1;
    }

    /** Whether more has arrived than any entry may be. */
    boolean isOverfull() {
        return characters > TextKind.DATA.limit() + 1;
    }

    void clear() {
        lines.clear();
        characters = 0;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    /**
     * The next entry. In a paste, Java runs up to the next command. In a script, a cell ends as soon
     * as it is complete, unless the lines after it belong with it.
     */
    String take(Device.Expecting expecting, boolean pasted) {
        String first = lines.element();
        int count = 1;
        if (BARE_HEADER.matcher(first).matches()
                || (expecting == Device.Expecting.NUMBERS && !first.isBlank() && !isCommand(first))) {
            count = countNumbers();
        } else if (expecting == Device.Expecting.ANYTHING && !isCommand(first) && !first.isBlank()) {
            count = pasted ? javaLines().size() : countCell(javaLines());
        }
        StringJoiner entry = new StringJoiner("\n");
        for (int i = 0; i < count; i++) {
            characters -= lines.element().length() + 1;
            entry.add(lines.remove());
        }
        return entry.toString().stripTrailing();
    }

    /** Whether the first entry is Java that needs lines which have not arrived. */
    boolean awaitsJava() {
        if (isCommand(lines.element()) || lines.element().isBlank() || characters > TextKind.SOURCE.limit()) {
            return false;
        }
        List<String> java = javaLines();
        String text = String.join("\n", java);
        return java.size() == lines.size() && countCell(java) == java.size() && !isFinished(text + "\n");
    }

    /** Two empty lines hand in code that looks unfinished, so that a lost brace never traps anyone. */
    static boolean isFinished(String typed) {
        return TextKind.SOURCE.isExceededBy(typed)
                || typed.matches("(?s).*\\n[ \\t]*\\n[ \\t]*\\n")
                || Completeness.isComplete(typed);
    }

    private int countNumbers() {
        int count = 1;
        int seen = 0;
        for (String line : lines) {
            if (seen++ > 0 && !line.isBlank()) {
                if (!NUMBERS.matcher(line).matches()) {
                    break;
                }
                count = seen;
            }
        }
        return count;
    }

    private List<String> javaLines() {
        List<String> java = new ArrayList<>();
        for (String line : lines) {
            if (!java.isEmpty()
                    && COMMAND_AFTER_JAVA.matcher(line.stripTrailing()).matches()
                    && !endsInsideText(java)) {
                break;
            }
            java.add(line);
        }
        return java;
    }

    private static boolean endsInsideText(List<String> java) {
        String text = String.join("\n", java);
        List<Token> tokens = TextKind.SOURCE.isExceededBy(text) ? List.of() : Lexer.tokens(text);
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() == Token.Kind.UNCLOSED;
    }

    private static int countCell(List<String> java) {
        String all = String.join("\n", java);
        if (TextKind.SOURCE.isExceededBy(all)) {
            return java.size();
        }
        List<Token> tokens = Lexer.code(all);
        int lastCode = java.size();
        while (lastCode > 1 && java.get(lastCode - 1).isBlank()) {
            lastCode--;
        }
        for (int count = 1, end = java.get(0).length(), token = 0, depth = 0;
                count < lastCode;
                end += 1 + java.get(count++).length()) {
            while (token < tokens.size() && tokens.get(token).start() < end) {
                depth += tokens.get(token++).nesting();
            }
            boolean inComment =
                    token == 0 && token < tokens.size() && !all.stripLeading().startsWith("```");
            if (depth <= 0
                    && !inComment
                    && Completeness.isComplete(all.substring(0, end))
                    && !goesOn(all.substring(0, end), all.substring(end))) {
                return count;
            }
        }
        return Completeness.isComplete(all) ? lastCode : java.size();
    }

    /** The imports, classes and methods of one program stay together, whatever empty lines part them. */
    private static boolean goesOn(String cell, String rest) {
        String nextLine = rest.stripLeading().lines().findFirst().orElse("");
        if (Completeness.continues(nextLine)
                || cell.lines().filter(line -> line.strip().startsWith("```")).count() % 2 == 1) {
            return true;
        }
        List<Member> before = new Source(Source.FILE, cell).members();
        Optional<Member> next = new Source(Source.FILE, rest).members().stream().findFirst();
        return next.filter(EntrySplitter::isProgramPart).isPresent()
                && before.stream()
                        .allMatch(member -> isProgramPart(member)
                                && !member.key().equals(next.get().key()))
                && (next.get().kind() != Member.Kind.PACKAGE || before.isEmpty());
    }

    private static boolean isProgramPart(Member member) {
        return member.kind() != Member.Kind.STATEMENT && (member.kind() != Member.Kind.VARIABLE || member.head() > 0);
    }
}
