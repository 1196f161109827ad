package etude.engine.source;

import etude.text.BadInput;
import etude.text.TextKind;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell or a file of the learner's Java. */
public final class Source {
    /** The cell number of a file that is handed in alone. Cells count up from it, and the files of a folder down. */
    public static final int FILE = 0;

    private static final Pattern FENCE = Pattern.compile("(?m)^[ \\t]*(```+|~~~+)[A-Za-z+]*[ \\t]*$");

    private final int cell;
    private final Optional<String> file;
    private final String typed;
    private final String text;
    private final List<Member> members;

    public Source(int cell, String typed) {
        this(cell, Optional.empty(), typed);
    }

    private Source(int cell, Optional<String> file, String typed) {
        if (TextKind.SOURCE.isExceededBy(typed)) {
            throw new BadInput(TextKind.SOURCE.tooLarge());
        }
        this.cell = cell;
        this.file = file;
        this.typed = typed;
        this.text = cleaned(typed);
        this.members = Outline.of(this, Lexer.code(text));
    }

    /** One of the files of a folder, which are told apart by their {@code index}, from 0. */
    public static Source inFolder(int index, String path, String typed) {
        return new Source(FILE - 1 - index, Optional.of(path), typed);
    }

    /** The same cell or file with another text. */
    public Source withText(String other) {
        return new Source(cell, file, other);
    }

    /** Blanks out what a web page adds to copied code, so that every line and column stays where it was. */
    private static String cleaned(String typed) {
        StringBuilder text = new StringBuilder(typed);
        List<Token> tokens = Lexer.tokens(typed);
        Matcher fence = FENCE.matcher(typed);
        for (Token token : tokens) {
            char first = typed.charAt(token.start());
            if (token.kind() != Token.Kind.MARK) {
                continue;
            }
            if (Character.isSpaceChar(first) || first == '\u200b' || first == '\ufeff' || first == 0x1a) {
                text.setCharAt(token.start(), ' ');
            } else if ((first == '`' || first == '~')
                    && fence.region(typed.lastIndexOf('\n', token.start()) + 1, typed.length())
                            .lookingAt()) {
                text.replace(fence.start(), fence.end(), " ".repeat(fence.end() - fence.start()));
            }
        }
        return text.toString();
    }

    public int cell() {
        return cell;
    }

    /** Its path, if it is one of the files of a folder. */
    public Optional<String> file() {
        return file;
    }

    /** The text as it was handed in, before any cleaning. */
    public String typed() {
        return typed;
    }

    /** The package with a dot after it, or nothing. */
    public String packagePrefix() {
        return members.stream()
                .filter(member -> member.kind() == Member.Kind.PACKAGE)
                .map(line -> line.path() + ".")
                .findFirst()
                .orElse("");
    }

    public String text() {
        return text;
    }

    public List<Member> members() {
        return members;
    }

    /** The simple names of its top-level classes. */
    public List<String> typeNames() {
        return members.stream()
                .filter(member -> member.kind() == Member.Kind.TYPE)
                .map(member -> member.names().get(0))
                .toList();
    }

    /** Whether it has a main method, loose or in a class. */
    public boolean isProgram() {
        return members.stream().anyMatch(member -> member.declaresMethod("main"));
    }

    public boolean declaresMethod(String name) {
        return members.stream().anyMatch(member -> member.declaresMethod(name));
    }

    public Place placeOf(int offset) {
        int at = Math.max(0, Math.min(offset, text.length()));
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at);
        int line = 1
                + (int) text.substring(0, lineStart)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
        return new Place(
                cell, file, line, at - lineStart + 1, text.substring(lineStart, lineEnd < 0 ? text.length() : lineEnd));
    }

    /** The line that is {@code lines} below the one with {@code offset}. */
    public Place lineBelow(int offset, int lines) {
        int at = offset;
        for (int i = 0; i < lines && text.indexOf('\n', at) >= 0; i++) {
            at = text.indexOf('\n', at) + 1;
        }
        return placeOf(at);
    }
}
