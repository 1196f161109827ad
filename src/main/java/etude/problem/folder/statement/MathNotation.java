package etude.problem.folder.statement;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** TeX's symbols, accents, powers and indexes in Unicode. */
final class MathNotation {
    private static final Map<String, String> SYMBOLS = pairs("""
            le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ lt < gt > ll ≪ gg ≫ approx ≈ sim ~ equiv ≡
            cdot · times × div ÷ pm ± mp ∓ ast * star * oplus ⊕ otimes ⊗ circ ° bullet • degree ° textdegree °
            dots … ldots … cdots … dotsc … dotsb … vdots ⋮ infty ∞ sum Σ prod Π int ∫ partial ∂ prime ′
            in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ cup ∪ cap ∩ bigcup ∪ bigcap ∩ setminus \\
            emptyset ∅ varnothing ∅ forall ∀ exists ∃ land ∧ wedge ∧ lor ∨ vee ∨ neg ¬ lnot ¬ mid | vert |
            lvert | rvert | to → rightarrow → longrightarrow → mapsto → leftarrow ← gets ← leftrightarrow ↔
            Rightarrow ⇒ implies ⇒ Leftarrow ⇐ Leftrightarrow ⇔ iff ⇔ uparrow ↑ downarrow ↓ perp ⊥ parallel ∥
            lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ langle ⟨ rangle ⟩ lbrace { rbrace } angle ∠ triangle △ colon :
            alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ
            mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω ell ℓ
            Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω
            backslash \\ textbackslash \\ textasciitilde ~ textasciicircum ^ textunderscore _ textless < textgreater >
            textbar | textquotesingle ' textendash – textemdash — aa å AA Å o ø O Ø l ł L Ł ss ß ae æ i i No № S §
            LaTeX LaTeX TeX TeX euro € pounds £""");
    private static final Set<String> FUNCTIONS =
            Set.of("log", "ln", "lg", "exp", "sin", "cos", "tan", "min", "max", "gcd", "lcm", "lim", "det", "deg");
    private static final Map<String, String> ACCENTS =
            pairs("' \u0301 ` \u0300 \" \u0308 ^ \u0302 ~ \u0303 = \u0304 v \u030c c \u0327 r \u030a H \u030b"
                    + " hat \u0302 tilde \u0303 bar \u0304 vec \u20d7");
    private static final String RELATIONS = "≤≥≠≈≡∈∉⊂⊆→←⇒⇔×⊕∪∩";

    private MathNotation() {}

    private static Map<String, String> pairs(String table) {
        String[] words = table.split("\\s+", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }

    static boolean isFunction(String command) {
        return FUNCTIONS.contains(command);
    }

    /** What a command without arguments stands for. */
    static Optional<String> symbol(String command) {
        return Optional.ofNullable(SYMBOLS.get(command))
                .map(symbol -> RELATIONS.contains(symbol) ? " " + symbol + " " : symbol);
    }

    /** The combining mark that a command puts on its argument. */
    static Optional<String> accent(String command) {
        return Optional.ofNullable(ACCENTS.get(command));
    }

    static String power(String text) {
        return text.matches("[°′*]") ? text : shifted(text, "^", "0123456789+-()nik", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏ");
    }

    static String index(String text) {
        return shifted(text, "_", "0123456789+-ijkmn", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙ");
    }

    private static String shifted(String text, String mark, String plain, String small) {
        String tight = text.replace(" ", "");
        if (!tight.chars().allMatch(c -> plain.indexOf(c) >= 0)) {
            return mark + (tight.length() == 1 ? tight : "(" + text.strip() + ")");
        }
        StringBuilder shifted = new StringBuilder();
        tight.chars().forEach(c -> shifted.append(small.charAt(plain.indexOf(c))));
        return shifted.toString();
    }

    /** In brackets, unless it is one number or one letter with its marks. */
    static String operand(String text) {
        String bare = text.strip();
        return bare.matches("[0-9.]+|.[\\p{No}\\p{Lm}]*") ? bare : "(" + bare + ")";
    }
}
