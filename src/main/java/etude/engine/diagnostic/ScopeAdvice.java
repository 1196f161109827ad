package etude.engine.diagnostic;

import etude.engine.source.Lexer;
import etude.engine.source.Member;
import etude.engine.source.Place;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Advice on a variable that the compiler cannot find, though the learner has declared it above. */
public final class ScopeAdvice {
    private static final Pattern END_OF_TYPE =
            Pattern.compile("int|long|double|float|boolean|char|byte|short|var|]|[A-Z].*");

    private ScopeAdvice() {}

    static Optional<Message> on(String name, Place use, Source source) {
        List<Token> tokens = Lexer.code(source.text());
        return declarations(name, tokens)
                .filter(i -> isBefore(source.placeOf(tokens.get(i).start()), use))
                .reduce((earlier, later) -> later)
                .map(i -> about(tokens, i, source));
    }

    /** JShell does not say which use it could not resolve, so of several declarations only an empty loop's is named. */
    public static Optional<Message> within(Member member, String name) {
        List<Token> tokens = member.tokens();
        List<Integer> all = declarations(name, tokens).toList();
        return all.stream()
                .filter(i -> countsAnEmptyLoop(tokens, i)
                        || (all.size() == 1 && tokens.subList(0, i).stream().noneMatch(token -> token.is(name))))
                .findFirst()
                .map(i -> about(tokens, i, member.source()));
    }

    private static Stream<Integer> declarations(String name, List<Token> tokens) {
        return IntStream.range(1, tokens.size() - 1)
                .filter(i -> tokens.get(i).is(name)
                        && END_OF_TYPE.matcher(tokens.get(i - 1).text()).matches()
                        && "=:;,)".contains(tokens.get(i + 1).text()))
                .boxed();
    }

    private static Message about(List<Token> tokens, int name, Source source) {
        return Message.of(
                countsAnEmptyLoop(tokens, name) ? "engine.advice-empty-loop" : "engine.advice-scope",
                tokens.get(name).text(),
                source.placeOf(tokens.get(name).start()).label());
    }

    private static boolean isBefore(Place declared, Place use) {
        return declared.cell() == use.cell()
                && (declared.isOnLineOf(use) ? declared.column() < use.column() : declared.line() < use.line());
    }

    /** As in {@code for (int i = 0; i < n; i++);}. */
    private static boolean countsAnEmptyLoop(List<Token> tokens, int name) {
        if (name < 3 || !tokens.get(name - 3).is("for")) {
            return false;
        }
        int next = name;
        for (int depth = 1; depth > 0 && next < tokens.size(); next++) {
            depth += tokens.get(next).nesting();
        }
        return next < tokens.size() && tokens.get(next).is(";");
    }
}
