package etude.engine.diagnostic;

import etude.engine.source.Lexer;
import etude.engine.source.Member;
import etude.engine.source.Place;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.engine.source.WrapperNames;
import etude.text.Message;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what the compiler says, and what it would say cryptically, into {@link Diagnostic}s. */
public final class DiagnosticAdvice {
    private static final int MOST = 3;
    private static final Pattern CPP = Pattern.compile(
            "^\\s*#\\s*include\\s*[<\"]|^\\s*using\\s+namespace\\s|\\bstd::|^\\s*(cin\\s*>>|cout\\s*<<)|\\blong\\s+long\\s",
            Pattern.MULTILINE);
    private static final Pattern PYTHON = Pattern.compile(
            "^\\s*(def \\w+\\(.*\\).*:|for \\w+(, *\\w+)* in .*:|from [\\w.]+ import .*|elif .*:|import (sys|math|bisect)"
                    + "|[\\w, ]+= *(list\\()?(map\\(int|int\\(input|input\\().*)\\s*$",
            Pattern.MULTILINE);
    private static final Set<String> OBJECT_METHODS = Set.of(
            "toString[]", "hashCode[]", "equals[Object]", "clone[]", "wait[]", "notify[]", "getClass[]", "finalize[]");

    /** Plain sentences, by the start of the compiler's code for an error. */
    private static final Map<String, String> ADVICE = Map.of(
            "compiler.err.prob.found.req", "engine.advice-types",
            "compiler.err.missing.ret.stmt", "engine.advice-return",
            "compiler.err.var.might.not.have.been.initialized", "engine.advice-unset",
            "compiler.err.non-static.cant.be.ref", "engine.advice-static",
            "compiler.err.unreported.exception", "engine.advice-throws",
            "compiler.err.int.number.too.large", "engine.advice-long",
            "compiler.err.expected", "engine.advice-expected",
            "compiler.err.already.defined", "engine.advice-twice",
            "compiler.err.cant.apply.symbol", "engine.advice-arguments",
            "compiler.err.cant.ref.non.effectively.final", "engine.advice-final");

    private DiagnosticAdvice() {}

    /** A fault that is better told before the compiler sees the text. */
    public static Optional<Diagnostic> beforeCompiling(Source source) {
        List<Token> tokens = Lexer.tokens(source.text());
        StringBuilder bare = new StringBuilder(source.text());
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.COMMENT || token.kind() == Token.Kind.QUOTED) {
                bare.replace(
                        token.start(),
                        token.end(),
                        token.text()
                                .replaceAll("(?s)[\\x{10000}-\\x{10ffff}]", "__")
                                .replaceAll("[^\n]", " "));
            }
        }
        return foreign(source, bare, CPP, "C++")
                .or(() -> foreign(source, bare, PYTHON, "Python"))
                .or(() -> badToken(source, tokens))
                .or(() -> source.members().stream()
                        .filter(member ->
                                OBJECT_METHODS.contains(member.kind() == Member.Kind.METHOD ? member.key() : ""))
                        .findFirst()
                        .map(member -> Diagnostic.of(
                                member.place(),
                                "engine.object-method",
                                member.names().get(0))));
    }

    private static Optional<Diagnostic> foreign(Source source, CharSequence bare, Pattern sign, String language) {
        int offset = 0;
        for (String line : bare.toString().split("\n", -1)) {
            if (!line.isBlank() && line.length() < 200 && sign.matcher(line).find()) {
                return Optional.of(Diagnostic.of(source.placeOf(offset), "engine.foreign", language));
            }
            offset += line.length() + 1;
        }
        return Optional.empty();
    }

    /** Unbalanced braces must be caught here: they would pair up with those of the wrapping class. */
    private static Optional<Diagnostic> badToken(Source source, List<Token> tokens) {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens) {
            String key = null;
            String text = token.text();
            if (token.kind() == Token.Kind.MARK && "“”„‘’«»".contains(text)) {
                key = "engine.curly-quote";
            } else if (token.kind() == Token.Kind.UNCLOSED
                    || (token.kind() == Token.Kind.QUOTED
                            && (text.length() == 1 || !text.endsWith(text.substring(0, 1))))) {
                key = "engine.unclosed-text";
            } else if (token.is("{")) {
                open.push(token);
            } else if (token.is("}") && open.poll() == null) {
                key = "engine.extra-brace";
            }
            if (key != null) {
                return Optional.of(Diagnostic.of(source.placeOf(token.start()), key, text));
            }
        }
        return Optional.ofNullable(open.peek())
                .map(brace -> Diagnostic.of(source.placeOf(brace.start()), "engine.unclosed-brace"));
    }

    /** {@code places} maps a position in the compiled text. */
    public static List<Diagnostic> of(List<CompilerError> errors, IntFunction<Place> places, SpellingAdvice names) {
        // One mistake, made three times, is told once.
        Set<Message> said = new HashSet<>();
        return errors.stream()
                .map(error -> translate(error, places.apply(error.position()), names))
                .filter(diagnostic -> said.add(diagnostic.message()))
                .limit(MOST)
                .toList();
    }

    private static Diagnostic translate(CompilerError error, Place place, SpellingAdvice names) {
        String said = WrapperNames.removedFrom(error.message())
                .replaceAll("(?m)^\\s*location: class\\s*$", "")
                .replace(" in class  ", " ")
                .replaceAll(error.code().endsWith("ambiguous") ? "java\\.lang\\." : "java\\.(lang|util|io)\\.", "")
                .strip();
        String brief =
                said.lines().limit(said.startsWith("no suitable") ? 1 : 4).collect(Collectors.joining("\n"));
        return new Diagnostic(place, Message.verbatim(brief), advice(error, said, place, names));
    }

    private static Message onMissing(String name, CompilerError error, Place place, SpellingAdvice names) {
        if (place.lineText().strip().startsWith("import ")) {
            return Message.of("engine.advice-library");
        }
        if (error.code().contains("resolve") && place.lineText().startsWith(".", place.column() - 1)) {
            boolean aboutSize = Set.of("length", "size", "count", "len").contains(name);
            return (aboutSize ? Optional.<Message>empty() : names.guessMember(name, error.message()))
                    .orElse(Message.of(aboutSize ? "engine.advice-size" : "engine.advice-no-member", name));
        }
        boolean isVariable = error.message().contains("variable " + name);
        if (isVariable && names.lessonVariables().contains(name)) {
            return Message.of("engine.advice-lesson-variable", name);
        }
        return ScopeAdvice.on(name, place, names.atHand())
                .filter(any -> isVariable)
                .or(() -> names.guess(name))
                .orElse(Message.of("engine.advice-undeclared", name));
    }

    private static Optional<Message> advice(CompilerError error, String said, Place place, SpellingAdvice names) {
        if (error.missingName().isPresent()) {
            return Optional.of(onMissing(error.missingName().get().name(), error, place, names));
        }
        if (error.code().equals("compiler.err.ref.ambiguous")
                && said.contains("both ")
                && !said.contains("both method")) {
            return Optional.of(Message.of("engine.advice-ambiguous"));
        }
        if (said.matches("(?s)no suitable method found for sort\\((int|long)\\[],.*")) {
            return Optional.of(Message.of("engine.advice-comparator"));
        }
        if (said.contains("lossy conversion") || said.contains("Integer[] cannot be converted to int[]")) {
            return Optional.of(Message.of(said.contains("lossy") ? "engine.advice-lossy" : "engine.advice-boxed"));
        }

        return ADVICE.entrySet().stream()
                .filter(entry -> error.code().startsWith(entry.getKey()))
                .findFirst()
                .map(entry -> Message.of(entry.getValue()));
    }
}
