package etude.problem.folder.statement;

import etude.text.Language;
import etude.text.Message;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the TeX of a statement into plain text. An unknown command is dropped from prose, and kept in a formula. */
final class TexText {
    private static final int DEEPEST = 100;

    /** Stands for a space of preformatted text until the other spaces are tidied. */
    private static final char KEPT_SPACE = '\ue000';

    private static final List<Map.Entry<String, String>> LIGATURES = List.of(
            Map.entry("\"---", "—"),
            Map.entry("---", "—"),
            Map.entry("--", "–"),
            Map.entry("``", "“"),
            Map.entry("''", "”"),
            Map.entry("`", "'"),
            Map.entry("<<", "«"),
            Map.entry(">>", "»"));
    private static final Pattern STYLE = Pattern.compile(
            "(text|math)(|tt|it|bf|rm|sf|sc|sl|cal|bb|normal)|emph|[mhf]box|operatorname|underline|overline|boldsymbol"
                    + "|displaystyle|textstyle|limits|nolimits|[bB]igg?[lr]?|rm|tt|bf|it|sf|t|hline|nonumber|notag");

    private final TexScanner tex;
    private final Language language;

    /** For each open list the number of its last item, or -1 if it has bullets. */
    private final Deque<Integer> lists = new ArrayDeque<>();

    private int depth;
    private boolean inMath;
    private boolean isInline;
    private boolean inCode;

    private TexText(String source) {
        tex = new TexScanner(source);
        language = source.chars().anyMatch(c -> c >= 'а' && c <= 'я') ? Language.RU : Language.EN;
    }

    static String of(String tex) {
        int body = tex.indexOf("\\begin{document}");
        return new TexText(tex.substring(Math.max(0, body))).all();
    }

    static String ofFormula(String formula) {
        return of("$" + formula + "$");
    }

    private String all() {
        StringBuilder text = new StringBuilder();
        while (tex.hasMore()) {
            text.append(next());
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll(" +", " ")
                .replaceAll(" ?\n ?", "\n")
                .replaceAll("\n{3,}", "\n\n")
                .strip()
                .replace(KEPT_SPACE, ' ');
    }

    /** One character, group or command. */
    private String next() {
        if (!tex.hasMore()) {
            return "";
        }
        if (depth == DEEPEST) {
            return String.valueOf(tex.takeChar());
        }
        depth++;
        String text = element();
        depth--;
        return text;
    }

    private String element() {
        String spaces = tex.spaces();
        if (!spaces.isEmpty()) {
            return spaces.indexOf('\n') == spaces.lastIndexOf('\n') ? " " : "\n\n";
        }
        if (!inMath && !inCode) {
            for (Map.Entry<String, String> ligature : LIGATURES) {
                if (tex.take(ligature.getKey())) {
                    return ligature.getValue();
                }
            }
        }
        char c = tex.takeChar();
        return switch (c) {
            case '\\' -> command();
            case '{' -> group();
            case '}' -> "";
            case '~' -> " ";
            case '%' -> {
                tex.until("\n");
                yield tex.spaces().contains("\n") ? "\n\n" : "";
            }
            case '$' -> dollar();
            case '&' -> inMath ? " " : " | ";
            case '^' -> inMath ? MathNotation.power(argument()) : "^";
            case '_' -> inMath ? MathNotation.index(argument()) : "_";
            default -> String.valueOf(c);
        };
    }

    private String dollar() {
        // Codeforces writes three dollars for a formula within a line.
        boolean isDisplayed = !tex.take("$$") && tex.isAt("$") && !(inMath && isInline) && tex.take("$");
        inMath = !inMath;
        isInline = !isDisplayed;
        return isDisplayed ? "\n\n" : "";
    }

    private String group() {
        StringBuilder text = new StringBuilder();
        int chooseAt = -1;
        while (tex.hasMore() && !tex.take("}")) {
            if (tex.take("\\choose")) {
                chooseAt = text.length();
            }
            text.append(next());
        }
        return chooseAt < 0
                ? text.toString()
                : "C(" + text.substring(0, chooseAt).strip() + ", "
                        + text.substring(chooseAt).strip() + ")";
    }

    private String argument() {
        tex.spaces();
        return next();
    }

    /** Passes over a command's arguments. */
    private String drop(int arguments) {
        tex.option();
        for (int i = 0; i < arguments; i++) {
            argument();
        }
        return "";
    }

    private String command() {
        String name = tex.commandName(!inMath);
        return switch (name) {
            case "\\", "newline" -> drop(0) + lineBreak();
            case "par" -> "\n\n";
            case " ", "\n", ",", ";", ":", "quad", "qquad", "enspace" -> " ";
            case "!", "-", "/", "@" -> "";
            case "%", "$", "&", "#", "_", "{", "}", "|" -> name;
            case "(", ")", "[", "]" -> {
                inMath = name.equals("(") || name.equals("[");
                yield name.equals("(") || name.equals(")") ? "" : "\n\n";
            }
            case "begin" -> begin(tex.environment());
            case "end" -> end(tex.environment());
            case "item" -> item();
            case "section", "subsection", "subsubsection", "paragraph", "caption" -> paragraph(argument());
            case "InputFile" -> heading("folder.heading-input");
            case "OutputFile" -> heading("folder.heading-output");
            case "Scoring" -> heading("folder.heading-scoring");
            case "Note", "Notes", "Explanation", "Explanations" -> heading("folder.heading-notes");
            case "includegraphics" -> drop(1) + picture();
            case "illustration" -> drop(3) + picture();
            case "problemname", "label", "vspace", "hspace", "href", "color", "textcolor", "cline", "phantom" ->
                drop(1);
            case "setlength", "exmp", "exmpfile", "multicolumn", "multirow" -> drop(2);
            case "newcommand", "renewcommand" -> drop(1) + drop(1);
            case "ref", "eqref" -> drop(1) + "*";
            case "ifplastex" -> {
                // Both branches say the same, for the web and for print.
                tex.skipToElse();
                yield "";
            }
            case "footnote" -> " (" + argument().strip() + ")";
            case "verb" -> tex.hasMore() ? kept(tex.until(String.valueOf(tex.takeChar()))) : "";
            case "url" -> tex.take("{") ? tex.until("}") : "";
            case "texttt", "t" -> code();
            case "text", "textrm", "mbox" -> prose();
            default -> mathCommand(name);
        };
    }

    private String mathCommand(String name) {
        if (MathNotation.isFunction(name)) {
            return (tex.hasLetterOrDigitBefore(name) ? " " : "") + name + (tex.isAt("{") ? " " : "");
        }
        return switch (name) {
            case "frac", "dfrac", "tfrac" -> MathNotation.operand(argument()) + "/" + MathNotation.operand(argument());
            case "binom" -> "C(" + argument() + ", " + argument() + ")";
            case "sqrt" -> MathNotation.power(tex.option()) + "√" + MathNotation.operand(argument());
            case "bmod", "mod" -> " mod ";
            case "pmod" -> " (mod " + argument() + ")";
            case "not" -> " " + argument().strip() + "\u0338 ";
            case "left", "right" -> {
                tex.take(".");
                yield "";
            }
            default ->
                MathNotation.accent(name)
                        .map(mark -> {
                            String letter = argument();
                            return letter.isEmpty() ? name : letter + mark;
                        })
                        .or(() -> MathNotation.symbol(name))
                        .orElse(inMath && !STYLE.matcher(name).matches() ? "\\" + name + " " : "");
        };
    }

    private String lineBreak() {
        String after = tex.spaces();
        return after.indexOf('\n') == after.lastIndexOf('\n') ? "\n" : "\n\n";
    }

    private String code() {
        boolean wasInCode = inCode;
        inCode = true;
        String text = argument();
        inCode = wasInCode;
        return text;
    }

    private String prose() {
        boolean wasInMath = inMath;
        inMath = false;
        String text = argument();
        inMath = wasInMath;
        return text;
    }

    private String begin(String environment) {
        switch (environment.replace("*", "")) {
            case "verbatim", "lstlisting", "Verbatim" -> {
                tex.option();
                return paragraph(kept(tex.until("\\end{" + environment + "}").replaceFirst("^ *\n", "")));
            }
            case "example", "examplewide", "comment", "tikzpicture" -> {
                tex.until("\\end{" + environment + "}");
                return environment.equals("tikzpicture") ? picture() : "";
            }
            case "problem" -> {
                drop(4);
                tex.spaces();
                drop(tex.isAt("{") ? 1 : 0);
            }
            case "itemize", "description" -> lists.push(-1);
            case "enumerate" -> lists.push(0);
            case "tabular", "array", "minipage" -> drop(1);
            case "wrapfigure", "tabularx" -> drop(2);
            default -> inMath |= isFormula(environment);
        }
        return drop(0) + "\n\n";
    }

    private String end(String environment) {
        if (Set.of("itemize", "description", "enumerate").contains(environment)) {
            lists.poll();
        }
        inMath &= !isFormula(environment);
        return "\n\n";
    }

    private static boolean isFormula(String environment) {
        return environment.matches("(equation|align|eqnarray|gather|multline|displaymath)\\*?");
    }

    private String item() {
        int last = lists.isEmpty() ? -1 : lists.pop();
        lists.push(last < 0 ? last : last + 1);
        tex.spaces();
        String label = tex.option();
        return "\n" + (!label.isEmpty() ? of(label) : last < 0 ? "•" : (last + 1) + ".") + " ";
    }

    private String heading(String key) {
        return paragraph(Message.of(key).in(language));
    }

    private String picture() {
        return paragraph(Message.of("folder.picture").in(language));
    }

    private static String paragraph(String text) {
        return "\n\n" + text + "\n\n";
    }

    private static String kept(String text) {
        return text.stripTrailing().replace(' ', KEPT_SPACE);
    }
}
