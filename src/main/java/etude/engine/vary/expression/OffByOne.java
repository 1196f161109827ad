package etude.engine.vary.expression;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import java.util.List;

/** A whole number that is stored, passed, compared or multiplied gains {@code + 1} or {@code - 1}. */
public final class OffByOne extends EditKind {
    @Override
    protected void visitAny(Tree node, EditSite site) {
        Tree owner = site.owner();
        boolean isFactor = Precedence.of(owner) == Precedence.PRODUCT;
        boolean isInText = owner.getKind() == Tree.Kind.PLUS && !site.isNumber(owner);
        // A literal has edits of its own, and so has x + 1.
        boolean endsInALiteral = node instanceof LiteralTree
                || (Precedence.of(node) == Precedence.SUM
                        && ((BinaryTree) node).getRightOperand() instanceof LiteralTree);
        if ((site.isWholeValue() || site.isCompared() || isFactor || isInText)
                && !(node instanceof ParenthesizedTree && (isFactor || isInText))
                && site.isWhole(node)
                && !endsInALiteral) {
            for (String change : List.of(" + 1", " - 1")) {
                site.replace(0.7, site.textOf(node, Precedence.SUM) + change, Precedence.SUM);
            }
        }
    }
}
