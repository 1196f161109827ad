package etude.engine.source;

import java.util.List;
import java.util.Set;

/** Tells whether Enter should run what has been typed, or open another line. */
public final class Completeness {
    private static final Set<String> DANGLING_WORDS =
            Set.of("else", "do", "try", "finally", "new", "throws", "extends", "implements");

    private Completeness() {}

    public static boolean isComplete(String typed) {
        Source source = new Source(Source.FILE, typed);
        List<Member> members = source.members();
        if (members.isEmpty()) {
            return typed.lines().filter(line -> line.strip().startsWith("```")).count() % 2 == 0;
        }
        Member member = members.get(members.size() - 1);
        List<Token> tokens = member.tokens();
        Token last = tokens.get(tokens.size() - 1);
        int depth = tokens.stream().mapToInt(Token::nesting).sum();
        if (last.kind() == Token.Kind.UNCLOSED || depth > 0) {
            // A forgotten ")" before the closing brace is an error to report, not a reason to wait.
            return last.is("}")
                    && count(tokens, "{") == count(tokens, "}")
                    && tokens.stream().anyMatch(token -> token.is(";"));
        }
        if (member.kind() == Member.Kind.PACKAGE
                || (tokens.get(0).is("do")
                        && !last.is(")")
                        && !tokens.get(Math.max(0, tokens.size() - 2)).is(")"))) {
            return false;
        }
        if (last.is(";") || last.is("}") || depth < 0 || (last.is(":") && !member.mentions("?"))) {
            return true;
        }
        boolean awaitsBody = member.kind() == Member.Kind.TYPE
                || member.kind() == Member.Kind.METHOD
                || tokens.get(0).is("@")
                || Lexer.MODIFIERS.contains(last.text())
                || DANGLING_WORDS.contains(last.text())
                || endsWithCondition(tokens);
        return !awaitsBody && (member.kind() == Member.Kind.IMPORT || !endsWithOperator(source.text(), last));
    }

    /** Whether a line can only be the rest of the one before it. */
    public static boolean continues(String line) {
        return line.matches("(?s)\\s*((else|catch|finally)\\b|\\.[A-Za-z]|[?:]|&&|\\|\\||[+*]\\s|/[\\s0-9(]).*");
    }

    private static long count(List<Token> tokens, String text) {
        return tokens.stream().filter(token -> token.is(text)).count();
    }

    private static boolean endsWithCondition(List<Token> tokens) {
        int at = tokens.size() - 1;
        if (!tokens.get(at).is(")")) {
            return false;
        }
        for (int depth = -1; depth < 0 && at > 0; ) {
            depth += tokens.get(--at).nesting();
        }
        return at > 0
                && !tokens.get(0).is("do")
                && Set.of("if", "for", "while", "switch", "catch", "try")
                        .contains(tokens.get(at - 1).text());
    }

    private static boolean endsWithOperator(String text, Token last) {
        boolean increment = text.startsWith("++", last.start() - 1) || text.startsWith("--", last.start() - 1);
        boolean generic =
                last.is(">") && !text.startsWith("->", last.start() - 1) && !text.startsWith(" >", last.start() - 1);
        return last.kind() == Token.Kind.MARK && "+-*/%=&|^<>,.".contains(last.text()) && !increment && !generic;
    }
}
