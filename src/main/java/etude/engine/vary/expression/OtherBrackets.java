package etude.engine.vary.expression;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.TextSpan;
import org.jspecify.annotations.Nullable;

/** {@code a + b * c} becomes {@code (a + b) * c}, or the other way round. */
public final class OtherBrackets extends EditKind {
    private static final double LIKELIHOOD = 0.44;

    @Override
    public @Nullable Void visitBinary(BinaryTree node, EditSite site) {
        if (site.parent() instanceof BinaryTree outer
                && site.typeOf(outer).equals(site.typeOf(node))
                && outer.getKind() != node.getKind()) {
            boolean isLeft = outer.getLeftOperand() == node;
            enclose(isLeft ? node.getRightOperand() : outer, isLeft ? outer : node.getLeftOperand(), LIKELIHOOD, site);
        }
        return null;
    }

    /** In {@code sum + n > 1 ? 1 : 0} the test swallows the sum. */
    @Override
    public @Nullable Void visitConditionalExpression(ConditionalExpressionTree node, EditSite site) {
        if (node.getCondition() instanceof BinaryTree test
                && test.getLeftOperand() instanceof BinaryTree sum
                && Precedence.of(sum) == Precedence.SUM) {
            enclose(sum.getRightOperand(), node, 0.8, site);
        }
        return null;
    }

    @Override
    public @Nullable Void visitParenthesized(ParenthesizedTree node, EditSite site) {
        Tree inner = node.getExpression();
        if (Precedence.of(inner).compareTo(Precedence.neededAt(node, site.parent())) < 0) {
            site.replace(LIKELIHOOD, site.textOf(inner));
        }
        return null;
    }

    private static void enclose(Tree first, Tree last, double likelihood, EditSite site) {
        TextSpan span = new TextSpan(site.tree().start(first), site.tree().end(last));
        site.replace(likelihood, span, "(" + span.in(site.tree().text()) + ")");
    }
}
