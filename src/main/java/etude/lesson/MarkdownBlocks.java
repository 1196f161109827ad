package etude.lesson;

import etude.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/** Markdown's own constructs as blocks. What cannot be drawn is reported. */
final class MarkdownBlocks {
    private final BiConsumer<Node, Message> report;

    MarkdownBlocks(BiConsumer<Node, Message> report) {
        this.report = report;
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    List<Block> blocks(Node node) {
        List<Block> blocks = new ArrayList<>();
        add(node, "", false, blocks);
        return blocks;
    }

    String text(Node node) {
        return spans(node, Block.Style.PLAIN).stream().map(Block.Phrase::text).collect(Collectors.joining());
    }

    private void add(Node node, String marker, boolean tight, List<Block> blocks) {
        if (node instanceof Paragraph) {
            List<Block.Phrase> spans = spans(node, Block.Style.PLAIN);
            if (!spans.isEmpty()
                    && spans.get(0).style() == Block.Style.PLAIN
                    && spans.get(0).text().startsWith("|")) {
                report.accept(node, Message.of("lesson.table"));
            }
            blocks.add(new Block.Prose(marker, spans, tight));
        } else if (node instanceof FencedCodeBlock code) {
            if (code.getClosingFenceLength() == null) {
                report.accept(node, Message.of("lesson.open-fence"));
            }
            blocks.add(new Block.Code(
                    "java".equals(code.getInfo()), code.getLiteral().stripTrailing()));
        } else if (node instanceof IndentedCodeBlock code) {
            blocks.add(new Block.Code(false, code.getLiteral().stripTrailing()));
        } else if (node instanceof BlockQuote) {
            children(node).forEach(child -> add(child, marker + "  ", tight, blocks));
        } else if (node instanceof ListBlock) {
            int number =
                    node instanceof OrderedList list ? Objects.requireNonNullElse(list.getMarkerStartNumber(), 1) : 0;
            for (Node item : children(node)) {
                String bullet = " ".repeat(marker.length()) + (node instanceof OrderedList ? number++ + ". " : "• ");
                for (Node child : children(item)) {
                    boolean first = child.getPrevious() == null;
                    add(
                            child,
                            first ? bullet : " ".repeat(bullet.length()),
                            tight || !first || item.getPrevious() != null,
                            blocks);
                }
            }
        } else {
            report.accept(node, Message.of("lesson.not-drawn"));
        }
    }

    private List<Block.Phrase> spans(Node parent, Block.Style style) {
        List<Block.Phrase> spans = new ArrayList<>();
        for (Node node : children(parent)) {
            if (node instanceof Text text) {
                if (text.getLiteral().contains("`") || text.getLiteral().contains("**")) {
                    report.accept(node, Message.of("lesson.open-mark"));
                }
                spans.add(new Block.Phrase(text.getLiteral(), style));
            } else if (node instanceof Code code) {
                spans.add(new Block.Phrase(code.getLiteral(), Block.Style.CODE));
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                spans.add(new Block.Phrase(node instanceof HardLineBreak ? "\n" : " ", style));
            } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
                spans.addAll(spans(node, Block.Style.EMPHASIS));
            } else if (node instanceof Link link) {
                spans.addAll(spans(node, style));
                spans.add(new Block.Phrase(
                        text(node).equals(link.getDestination()) ? "" : " (" + link.getDestination() + ")", style));
            } else {
                report.accept(node, Message.of("lesson.not-drawn"));
            }
        }
        return spans;
    }
}
