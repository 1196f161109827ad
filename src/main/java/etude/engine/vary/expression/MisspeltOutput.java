package etude.engine.vary.expression;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import etude.engine.vary.edit.EditClues;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.JavaText;
import etude.engine.vary.edit.OutputAlignment;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A printed string becomes what the answer has in its place: {@code "%d is the mediun"} gets its a. */
public final class MisspeltOutput extends EditKind {
    /** The pieces of a string between its format specifiers, without the white space around them. */
    private static final Pattern PIECE = Pattern.compile("%[-+ #0,.\\d]*[a-zA-Z]|([^%\\s](?:[^%]*[^%\\s])?)");

    @Override
    public @Nullable Void visitLiteral(LiteralTree node, EditSite site) {
        if (node.getValue() instanceof String text) {
            for (EditClues.WrongOutput output : site.clues().outputs()) {
                String mended = respelt(text, new OutputAlignment(output));
                if (!mended.equals(text)) {
                    offer(mended, site);
                }
            }
        }
        return null;
    }

    private static String respelt(String text, OutputAlignment alignment) {
        return PIECE.matcher(text)
                .replaceAll(piece -> Matcher.quoteReplacement(Optional.ofNullable(piece.group(1))
                        .flatMap(alignment::counterpartOf)
                        .orElse(piece.group())));
    }

    private static void offer(String mended, EditSite site) {
        if (mended.isBlank() && site.parent() instanceof BinaryTree sum && sum.getLeftOperand() == site.node()) {
            site.replace(0.95, site.spanOf(sum), site.textOf(sum.getRightOperand()));
        }
        site.replace(mended.isBlank() ? 0.45 : 0.95, JavaText.quoted(mended));
    }
}
