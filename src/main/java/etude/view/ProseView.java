package etude.view;

import etude.figure.Tone;
import etude.lesson.Block;
import etude.problem.Instance;
import etude.problem.Trace;
import java.util.List;
import java.util.function.Supplier;

/** Draws the blocks of a lesson. */
public final class ProseView {
    private ProseView() {}

    /** {@code current} is asked for only if there is a picture of the current data. */
    public static void draw(Page page, List<Block> blocks, Supplier<Trace> current) {
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (i > 0 && !(block instanceof Block.Prose prose && prose.tight())) {
                page.gap();
            }
            if (block instanceof Block.Prose prose) {
                paragraph(page, prose);
            } else if (block instanceof Block.Code code && code.isJava()) {
                CodeView.java(page, code.text());
            } else if (block instanceof Block.Code code) {
                code.text().lines().forEach(line -> page.line().add("  " + page.style.own(line)));
            } else if (block instanceof Block.Picture picture) {
                page.figures(
                        picture.data().map(Instance::trace).orElseGet(current).picture(picture.name()));
            }
        }
    }

    private static void paragraph(Page page, Block.Prose prose) {
        String marker = page.style.own(prose.marker());
        Line text = new Line();
        for (Block.Phrase span : prose.spans()) {
            if (span.text().equals("\n")) {
                page.paragraph(marker, text);
                marker = " ".repeat(marker.length());
                text = new Line();
            } else if (span.style() == Block.Style.CODE) {
                text.add(page.style.own(span.text()).replace(' ', '\u00a0'), Tone.ACTIVE);
            } else {
                text.add(page.style.own(span.text()), span.style() == Block.Style.EMPHASIS ? Tone.STRONG : Tone.PLAIN);
            }
        }
        page.paragraph(marker, text);
    }
}
