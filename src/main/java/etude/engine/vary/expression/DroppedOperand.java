package etude.engine.vary.expression;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Replacement;
import etude.engine.vary.edit.Syntax;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** {@code a + 1}, {@code a && b}, {@code (int) a}, {@code Math.abs(a)} and {@code a.trim()} become {@code a}. */
public final class DroppedOperand extends EditKind {
    private static final double TERM = 0.46;

    @Override
    public @Nullable Void visitBinary(BinaryTree node, EditSite site) {
        boolean isByOne = Precedence.of(node) == Precedence.SUM && Syntax.isNumber(node.getRightOperand(), 1);
        double likelihood = site.is(TypeKind.BOOLEAN, node) ? 0.5 : TERM;
        keep(node.getLeftOperand(), isByOne ? 0.9 : likelihood, site);
        keep(node.getRightOperand(), likelihood, site);
        return null;
    }

    @Override
    public @Nullable Void visitTypeCast(TypeCastTree node, EditSite site) {
        keep(node.getExpression(), TERM, site);
        return null;
    }

    @Override
    public @Nullable Void visitUnary(UnaryTree node, EditSite site) {
        if (Syntax.isStep(node)) {
            keep(node.getExpression(), TERM, site);
        }
        return null;
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree node, EditSite site) {
        if (node.getMethodSelect() instanceof MemberSelectTree select) {
            if (site.typeOf(select.getExpression()).equals(Math.class.getName())) {
                node.getArguments().forEach(argument -> keep(argument, TERM, site));
            } else if (!(site.tree().elementOf(select.getExpression()) instanceof TypeElement)) {
                keep(select.getExpression(), Syntax.calledName(node).equals("reversed") ? 0.8 : TERM, site);
            }
        }
        return null;
    }

    private static void keep(Tree part, double likelihood, EditSite site) {
        Tree node = site.node();
        boolean fits = site.typeOf(part).equals(site.typeOf(node))
                || (site.isNumber(part) && site.isNumber(node))
                || (site.typeOf(node).equals(String.class.getName()) && node instanceof BinaryTree);
        if (fits && (!(site.parent() instanceof ExpressionStatementTree) || part instanceof MethodInvocationTree)) {
            String kept = site.textOf(part, Precedence.neededAt(node, site.parent()));
            String dropped = Replacement.difference(kept, site.textOf(node))
                    .map(Replacement::text)
                    .orElse("");
            site.replace(likelihood, site.spanOf(node), kept, "without " + dropped);
        }
    }
}
