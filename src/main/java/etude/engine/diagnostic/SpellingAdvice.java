package etude.engine.diagnostic;

import etude.engine.source.JdkNames;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.Message;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jline.utils.Levenshtein;

/**
 * The names that a misspelt one may have meant.
 *
 * @param written those in the learner's own code
 * @param lessonVariables those that cells can see and a submission cannot
 */
public record SpellingAdvice(List<String> written, Set<String> lessonVariables, Source atHand) {
    private static final String CYRILLIC = "аеорсухкіАВЕКМНОРСТХУ";
    private static final String LATIN = "aeopcyxkiABEKMHOPCTXY";
    private static final List<String> COMMON = List.of(
            ("String System Math Integer Long Double Boolean Character StringBuilder Scanner Arrays List ArrayList LinkedList Map HashMap TreeMap Set HashSet TreeSet"
                            + " Collections Comparator PriorityQueue ArrayDeque BufferedReader InputStreamReader PrintWriter StringTokenizer StreamTokenizer IOException Exception BigInteger"
                            + " int long double boolean char void true false null return")
                    .split(" "));
    private static final Map<String, String> FROM_ELSEWHERE = Map.of(
            "bool",
            "boolean",
            "str",
            "String",
            "None",
            "null",
            "print",
            "System.out.print",
            "println",
            "System.out.println",
            "printf",
            "System.out.printf");
    private static final Pattern OWNER =
            Pattern.compile("location:\\s+(?:variable \\S+ of type|class|interface) ([\\w.]+)(\\S*)");

    public static SpellingAdvice of(Source atHand, List<Source> others, Set<String> lessonVariables) {
        return new SpellingAdvice(
                namesIn(Stream.concat(Stream.of(atHand), others.stream()), atHand), lessonVariables, atHand);
    }

    /** Every name in the source at hand, and what the others declare. */
    public static List<String> namesIn(Stream<Source> cells, Source atHand) {
        return cells.flatMap(cell -> cell.members().stream())
                .flatMap(member -> member.source() == atHand || member.kind() == Member.Kind.TYPE
                        ? declaredIn(member)
                        : member.names().stream())
                .distinct()
                .toList();
    }

    /** A name that follows a type, or a comma, is most likely being declared there. */
    private static Stream<String> declaredIn(Member member) {
        List<Token> tokens = member.tokens();
        return Stream.concat(
                member.names().stream(),
                IntStream.range(1, tokens.size())
                        .filter(
                                i -> tokens.get(i).kind() == Token.Kind.NAME
                                        && (tokens.get(i - 1).kind() == Token.Kind.NAME
                                                || tokens.get(i - 1)
                                                        .text()
                                                        .matches(
                                                                "[],>]|int|long|double|boolean|char|void|byte|short|float|class")))
                        .mapToObj(i -> tokens.get(i).text()));
    }

    /** Advice on a name that stands alone, if some known one is near it. */
    public Optional<Message> guess(String name) {
        String capital = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        List<String> known = Stream.of(
                        written.stream(),
                        COMMON.stream(),
                        Stream.of(capital, latin(name))
                                .filter(other -> JdkNames.usualClass(other).isPresent()))
                .flatMap(Function.identity())
                .toList();
        Optional<String> qualified = Optional.ofNullable(FROM_ELSEWHERE.get(name))
                .or(() -> Optional.of("Math." + name)
                        .filter(any -> name.length() > 1
                                && JdkNames.membersOf(Math.class).contains(name)));
        return lookAlike(name, known)
                .or(() -> qualified
                        .or(() -> nearest(name, known))
                        .map(meant -> Message.of("engine.advice-did-you-mean", name, meant)));
    }

    /** Advice on a name after a dot; the compiler's message says what stands before it. */
    Optional<Message> guessMember(String name, String compilerMessage) {
        Matcher owner = OWNER.matcher(compilerMessage);
        if (!owner.find()) {
            return Optional.empty();
        }
        List<String> known = owner.group(2).endsWith("]")
                ? List.of("length", "clone")
                : JdkNames.classNamed(owner.group(1))
                        .or(() -> JdkNames.usualClass(owner.group(1)))
                        .map(JdkNames::membersOf)
                        .orElse(written);
        return lookAlike(name, known)
                .or(() -> nearest(name, known).map(meant -> Message.of("engine.advice-did-you-mean", name, meant)));
    }

    private static Optional<Message> lookAlike(String name, List<String> known) {
        return known.stream()
                .filter(other -> !other.equals(name) && latin(other).equals(latin(name)))
                .findFirst()
                .map(other -> {
                    int at = Arrays.mismatch(name.toCharArray(), other.toCharArray());
                    boolean typedInCyrillic = CYRILLIC.indexOf(name.charAt(at)) >= 0;
                    return Message.of(
                            typedInCyrillic ? "engine.advice-cyrillic-here" : "engine.advice-cyrillic-there",
                            name,
                            other,
                            (typedInCyrillic ? name : other).charAt(at));
                });
    }

    private static String latin(String name) {
        return name.chars()
                .mapToObj(c -> String.valueOf(CYRILLIC.indexOf(c) < 0 ? (char) c : LATIN.charAt(CYRILLIC.indexOf(c))))
                .collect(Collectors.joining());
    }

    /** Short names are all near each other, so the longer a name, the more typos it may have. */
    private static Optional<String> nearest(String name, List<String> known) {
        ToIntFunction<String> typos =
                other -> Levenshtein.distance(name.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
        int most = name.length() < 4 ? 0 : name.length() < 8 ? 1 : 2;
        return known.stream()
                .filter(other -> !other.equals(name) && typos.applyAsInt(other) <= most)
                .min(Comparator.comparingInt(typos).thenComparingInt(other -> -other.length()));
    }
}
