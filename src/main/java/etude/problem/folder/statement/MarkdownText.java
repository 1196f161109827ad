package etude.problem.folder.statement;

import etude.text.Language;
import etude.text.Message;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns the Markdown of a statement into plain text. */
final class MarkdownText {
    /** Code and escapes are matched only so that a dollar inside them starts no formula. */
    private static final Pattern FORMULA =
            Pattern.compile("(?s)```.*?```|`[^`\n]*`|\\\\.|\\$\\$([^$]+)\\$\\$|\\$(?!\\s)([^$]+)(?<!\\s)\\$(?![0-9])");

    private static final int DEEPEST = 100;

    private final Language language;

    private MarkdownText(String markdown) {
        language = markdown.chars().anyMatch(c -> c >= 'а' && c <= 'я') ? Language.RU : Language.EN;
    }

    static String of(String markdown) {
        // Formulas go first, as Markdown would take their stars and underscores for emphasis.
        String plain = FORMULA.matcher(markdown.replaceAll("\\{\\{(nextsample|remainingsamples)}}", ""))
                .replaceAll(found -> {
                    String formula = found.group(found.group(1) == null ? 2 : 1);
                    return Matcher.quoteReplacement(
                            formula == null
                                    ? found.group()
                                    : TexText.ofFormula(formula).replaceAll("\\p{Punct}", "\\\\$0"));
                });
        return new MarkdownText(markdown)
                .text(Parser.builder().build().parse(plain), 0)
                .replaceAll("\n{3,}", "\n\n")
                .strip();
    }

    private String text(Node node, int depth) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof FencedCodeBlock code) {
            return code.getLiteral() + "\n";
        } else if (node instanceof IndentedCodeBlock code) {
            return code.getLiteral() + "\n";
        } else if (node instanceof HtmlBlock html) {
            return html.getLiteral()
                            .replaceAll("(?s)<!--.*?-->|<[^>]*>", " ")
                            .replaceAll("\\s+", " ")
                            .strip() + "\n\n";
        } else if (node instanceof Image) {
            return Message.of("folder.picture").in(language);
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            boolean startsTableRow =
                    node.getNext() instanceof Text next && next.getLiteral().startsWith("|");
            return node instanceof HardLineBreak || startsTableRow ? "\n" : " ";
        }
        StringBuilder inner = new StringBuilder();
        int number = node instanceof OrderedList list ? Objects.requireNonNullElse(list.getMarkerStartNumber(), 1) : 0;
        for (Node child = node.getFirstChild(); child != null && depth < DEEPEST; child = child.getNext()) {
            if (child instanceof ListItem) {
                inner.append(node instanceof OrderedList ? number++ + ". " : "• ");
            }
            inner.append(text(child, depth + 1));
        }
        if (node instanceof ListItem) {
            return inner.toString().strip().replace("\n\n", "\n") + "\n";
        }
        return node instanceof Paragraph || node instanceof Heading || node instanceof ListBlock
                ? inner + "\n\n"
                : inner.toString();
    }
}
