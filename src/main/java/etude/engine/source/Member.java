package etude.engine.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One top-level piece of a source.
 *
 * @param names what it declares
 * @param head the index of the first token after any annotations and modifiers
 */
public record Member(Source source, Kind kind, List<String> names, List<Token> tokens, int head) {
    private static final Pattern TRAILING_COMMENT = Pattern.compile("[ \\t]*(//.*|/\\*.*?\\*/)");

    public enum Kind {
        PACKAGE,
        IMPORT,
        TYPE,
        METHOD,
        VARIABLE,
        STATEMENT
    }

    public int start() {
        return tokens.get(0).start();
    }

    public int end() {
        return tokens.get(tokens.size() - 1).end();
    }

    public String text() {
        return source.text().substring(start(), end());
    }

    /** The start of the comments on the lines before it, or else its own. */
    public int startWithComments() {
        int from = source.members().stream()
                .filter(other -> other.end() <= start())
                .mapToInt(Member::endWithComment)
                .max()
                .orElse(0);
        return Lexer.tokens(source.text().substring(from, start())).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .mapToInt(token -> from + token.start())
                .min()
                .orElse(start());
    }

    /** The end of a comment that follows on its last line, or else its own. */
    public int endWithComment() {
        Matcher comment = TRAILING_COMMENT
                .matcher(source.text())
                .region(end(), source.text().length());
        return comment.lookingAt() ? comment.end() : end();
    }

    /** What an import or a package line names. */
    public String path() {
        return tokens.stream()
                .filter(token -> token.kind() != Token.Kind.KEYWORD && !token.is(";"))
                .map(Token::text)
                .collect(Collectors.joining());
    }

    /** Whether it imports from the package of its own file, as an IDE writes for nested classes. */
    public boolean isFromOwnPackage() {
        return kind == Kind.IMPORT && !source.packagePrefix().isEmpty() && path().startsWith(source.packagePrefix());
    }

    public Place place() {
        return source.placeOf(start());
    }

    public boolean isDeclaration() {
        return kind != Kind.PACKAGE && kind != Kind.STATEMENT;
    }

    public boolean hasModifier(String modifier) {
        return tokens.subList(0, head).stream().anyMatch(token -> token.is(modifier));
    }

    public boolean mentions(String word) {
        return tokens.stream().anyMatch(token -> token.is(word));
    }

    /** The text without white space or comments. */
    public String compact() {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }

    /** A later member with the same key replaces this one. */
    public String key() {
        return switch (kind) {
            case METHOD -> names.get(0) + parameterTypes();
            case TYPE, VARIABLE -> kind + " " + names;
            default -> compact();
        };
    }

    /** A method's parameters without their names. */
    public List<String> parameterTypes() {
        List<String> types = new ArrayList<>();
        List<Token> parameter = new ArrayList<>();
        int angles = 0;
        boolean open = false;
        for (Token token : tokens.subList(head, tokens.size())) {
            angles += token.is("<") ? 1 : token.is(">") ? -1 : 0;
            if (open && angles == 0 && (token.is(",") || token.is(")"))) {
                if (!parameter.isEmpty()) {
                    types.add(withoutName(parameter));
                }
                parameter.clear();
                if (token.is(")")) {
                    break;
                }
            } else if (open && !token.is("final")) {
                parameter.add(token);
            }
            open |= token.is("(");
        }
        return types;
    }

    private static String withoutName(List<Token> parameter) {
        int name = parameter.size() - 1;
        while (name > 0 && parameter.get(name).kind() != Token.Kind.NAME) {
            name--;
        }
        parameter.remove(name);
        return parameter.stream().map(Token::text).collect(Collectors.joining());
    }

    /** Whether it is, or is a class that holds, a method of this name. */
    public boolean declaresMethod(String name) {
        if (kind != Kind.TYPE) {
            return kind == Kind.METHOD && names.contains(name);
        }
        for (int i = 1; i + 1 < tokens.size(); i++) {
            Token before = tokens.get(i - 1);
            boolean afterType =
                    before.is("]") || before.kind() == Token.Kind.NAME || Lexer.PRIMITIVES.contains(before.text());
            if (afterType && tokens.get(i).is(name) && tokens.get(i + 1).is("(")) {
                return true;
            }
        }
        return false;
    }

    /**
     * The source's text without this class's own header and closing brace, and with every line where it was.
     * Empty if its members could not stand alone.
     */
    public Optional<String> unwrapped() {
        int open = IntStream.range(head, tokens.size())
                .filter(i -> tokens.get(i).is("{"))
                .findFirst()
                .orElse(-1);
        if (open != head + 2
                || !tokens.get(head).is("class")
                || tokens.stream().skip(open).anyMatch(token -> token.is("this") || names.contains(token.text()))) {
            return Optional.empty();
        }
        int body = tokens.get(open).end();
        String text = source.text();
        return Optional.of(text.substring(0, start())
                + text.substring(start(), body).replaceAll("[^\n]", "")
                + text.substring(body, end() - 1)
                + text.substring(end()));
    }

    /** Whether a variable's first value can be worked out again without running any of the learner's code. */
    public boolean isHarmlessToRepeat() {
        for (int i = head + 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token before = tokens.get(i - 1);
            boolean emptyCollection =
                    before.is(">") && i + 1 < tokens.size() && tokens.get(i + 1).is(")");
            boolean call = token.is("(") && (before.kind() == Token.Kind.NAME || before.is(">")) && !emptyCollection;
            boolean increment = (token.is("+") || token.is("-")) && before.is(token.text());
            if (call || increment) {
                return false;
            }
        }
        return true;
    }
}
