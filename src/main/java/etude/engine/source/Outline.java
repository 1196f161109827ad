package etude.engine.source;

import etude.engine.source.Member.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the top-level members in a list of tokens. Text that is not Java comes out as statements. */
final class Outline {
    private static final Set<String> CONTINUATIONS = Set.of("else", "catch", "finally");
    private static final Set<String> BLOCK_STATEMENTS = Set.of("if", "for", "while", "try", "switch", "{");

    private static final Set<Token.Kind> OPERANDS = Set.of(Token.Kind.NAME, Token.Kind.NUMBER, Token.Kind.QUOTED);

    private final List<Token> tokens;
    private int at;

    private Outline(List<Token> tokens) {
        this.tokens = tokens;
    }

    static List<Member> of(Source source, List<Token> tokens) {
        Outline outline = new Outline(tokens);
        List<Member> members = new ArrayList<>();
        while (outline.at < tokens.size()) {
            if (!outline.accept(";")) {
                members.add(outline.member(source));
            }
        }
        return List.copyOf(members);
    }

    private Member member(Source source) {
        int first = at;
        skipModifiers();
        int head = at;
        List<String> names = new ArrayList<>();
        Kind kind = kind(names);
        boolean endsAtBrace = kind == Kind.TYPE
                || kind == Kind.METHOD
                || (kind == Kind.STATEMENT
                        && (BLOCK_STATEMENTS.contains(text(head))
                                || text(head + 1).equals(":")
                                || text(first).equals("synchronized")));
        at = kind == Kind.STATEMENT ? head : at;
        for (int depth = 0; at < tokens.size(); ) {
            Token token = tokens.get(at++);
            depth += token.nesting();
            if (kind == Kind.VARIABLE && depth == 0 && token.is(",") && isName(at) && endsDeclarator(at + 1)) {
                names.add(text(at));
            }
            boolean ends = token.is(";") || (token.is("}") && (endsAtBrace || depth < 0));
            boolean goesOn = CONTINUATIONS.contains(text(at))
                    || (text(head).equals("do")
                            && text(at).equals("while")
                            && !text(at - 2).equals(")"));
            boolean bareExpression = kind == Kind.STATEMENT
                    && !endsAtBrace
                    && !text(head).equals("do")
                    && depth == 0
                    && breaksBetweenOperands(source);
            if (depth <= 0 && (ends || bareExpression) && !goesOn) {
                break;
            }
        }
        return new Member(source, kind, List.copyOf(names), tokens.subList(first, at), Math.min(head, at - 1) - first);
    }

    /** Expressions on lines of their own need no semicolons, just as when they are typed one by one. */
    private boolean breaksBetweenOperands(Source source) {
        if (at == tokens.size()) {
            return false;
        }
        Token last = tokens.get(at - 1);
        Token next = tokens.get(at);
        boolean ended = OPERANDS.contains(last.kind())
                || (last.is(")") && !Lexer.PRIMITIVES.contains(text(at - 2)))
                || last.is("]");
        boolean starts = OPERANDS.contains(next.kind())
                || (isKeyword(at) && !next.is("instanceof"))
                || (next.is("(") && last.kind() != Token.Kind.NAME);
        return ended
                && starts
                && source.text().substring(last.end(), next.start()).contains("\n");
    }

    private Kind kind(List<String> names) {
        if (accept("package")) {
            return Kind.PACKAGE;
        }
        if (accept("import")) {
            return Kind.IMPORT;
        }
        accept("@");
        boolean isRecord = text(at).equals("record") && Set.of("(", "<").contains(text(at + 2));
        if ((isRecord || Set.of("class", "interface", "enum").contains(text(at))) && isName(at + 1)) {
            names.add(text(at + 1));
            return Kind.TYPE;
        }
        if (skipTypeArguments() && skipType() && isName(at) && (text(at + 1).equals("(") || endsDeclarator(at + 1))) {
            names.add(text(at));
            return text(at + 1).equals("(") ? Kind.METHOD : Kind.VARIABLE;
        }
        return Kind.STATEMENT;
    }

    private void skipModifiers() {
        while (true) {
            if (text(at).equals("@") && isName(at + 1)) {
                do {
                    at += 2;
                } while (text(at).equals(".") && isName(at + 1));
                for (int depth = 0; at < tokens.size() && (depth > 0 || text(at).equals("(")); ) {
                    depth += tokens.get(at++).nesting();
                }
            } else if (text(at).equals("non") && text(at + 2).equals("sealed")) {
                at += 3;
            } else if (Lexer.MODIFIERS.contains(text(at)) || (text(at).equals("sealed") && isKeyword(at + 1))) {
                at++;
            } else {
                return;
            }
        }
    }

    private boolean skipType() {
        do {
            if (!isName(at) && !Lexer.PRIMITIVES.contains(text(at))) {
                return false;
            }
            at++;
            if (!skipTypeArguments()) {
                return false;
            }
        } while (accept("."));
        while (text(at).equals("[") && text(at + 1).equals("]")) {
            at += 2;
        }
        return true;
    }

    /** False if what starts with {@code <} turns out to be a comparison. */
    private boolean skipTypeArguments() {
        for (int depth = accept("<") ? 1 : 0; depth > 0; at++) {
            boolean bound =
                    text(at).equals("&") && isName(at + 1) && !text(at - 1).equals("&");
            if (!isName(at)
                    && !isKeyword(at)
                    && !bound
                    && !Set.of("<", ">", ",", ".", "?", "[", "]").contains(text(at))) {
                return false;
            }
            depth += text(at).equals("<") ? 1 : text(at).equals(">") ? -1 : 0;
        }
        return true;
    }

    private boolean endsDeclarator(int index) {
        return Set.of("=", ";", ",", "").contains(text(index))
                || (text(index).equals("[") && text(index + 1).equals("]"));
    }

    private boolean accept(String expected) {
        boolean found = text(at).equals(expected);
        at += found ? 1 : 0;
        return found;
    }

    private boolean isName(int index) {
        return index < tokens.size() && tokens.get(index).kind() == Token.Kind.NAME;
    }

    private boolean isKeyword(int index) {
        return index < tokens.size() && tokens.get(index).kind() == Token.Kind.KEYWORD;
    }

    private String text(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
    }
}
