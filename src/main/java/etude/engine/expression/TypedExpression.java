package etude.engine.expression;

import etude.engine.source.Lexer;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.BadInput;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The tokens of one expression. Its brackets pair up and it has no semicolon of its own, so it can stand inside other code. */
public final class TypedExpression {
    private static final int LONGEST = 2000;
    private static final Set<String> STATEMENT_STARTS =
            Set.of("if", "for", "while", "do", "try", "return", "throw", "break", "continue", "assert", "{");

    private final List<Token> tokens;

    /** A semicolon at its end is allowed. */
    public TypedExpression(String typed) {
        if (typed.length() > LONGEST) {
            throw new BadInput("debug.expression-too-long", LONGEST);
        }
        tokens = new ArrayList<>(Lexer.code(typed));
        while (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is(";")) {
            tokens.remove(tokens.size() - 1);
        }
        if (tokens.isEmpty() || STATEMENT_STARTS.contains(tokens.get(0).text())) {
            throw new BadInput("debug.not-an-expression");
        }
        int depth = 0;
        for (Token token : tokens) {
            depth += token.nesting();
            if (depth < 0 || token.kind() == Token.Kind.UNCLOSED) {
                throw new BadInput("debug.expression-unpaired");
            } else if ((depth == 0 && token.is(";")) || token.text().contains("\n")) {
                throw new BadInput("debug.not-an-expression");
            }
        }
        if (depth > 0) {
            throw new BadInput("debug.expression-unpaired");
        }
    }

    /** Whether an entry declares a variable, a method or a class, or imports one. */
    public static boolean declaresSomething(String entry) {
        return new Source(Source.FILE, entry).members().stream().anyMatch(Member::isDeclaration);
    }

    /** The names in some Java that follow no dot: those of variables, methods and classes in scope. */
    public static Set<String> namesIn(String code) {
        return namesIn(Lexer.code(code));
    }

    private static Set<String> namesIn(List<Token> tokens) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == Token.Kind.NAME && !followsDot(tokens, i)) {
                names.add(tokens.get(i).text());
            }
        }
        return names;
    }

    private static boolean followsDot(List<Token> tokens, int index) {
        return index > 0 && tokens.get(index - 1).is(".");
    }

    Set<String> names() {
        return namesIn(tokens);
    }

    /** Its text on one line, with each token that follows no dot passed through {@code qualify}. */
    String text(UnaryOperator<String> qualify) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            text.append(i > 0 && tokens.get(i - 1).end() < token.start() ? " " : "")
                    .append(followsDot(tokens, i) ? token.text() : qualify.apply(token.text()));
        }
        return text.toString();
    }
}
