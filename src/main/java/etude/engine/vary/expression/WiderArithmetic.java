package etude.engine.vary.expression;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** {@code a * b} becomes {@code (long) a * b}, and {@code a / b} becomes {@code (double) a / b}. */
public final class WiderArithmetic extends EditKind {
    private static final double LIKELIHOOD = 0.8;

    @Override
    public @Nullable Void visitBinary(BinaryTree node, EditSite site) {
        Tree left = node.getLeftOperand();
        boolean mayGrow = Set.of(Tree.Kind.PLUS, Tree.Kind.MINUS, Tree.Kind.MULTIPLY, Tree.Kind.LEFT_SHIFT)
                .contains(node.getKind());
        if (site.clues().mayOverflow() && mayGrow && site.is(TypeKind.INT, node) && !(left instanceof BinaryTree)) {
            site.replace(
                    LIKELIHOOD,
                    site.spanOf(left),
                    left.getKind() == Tree.Kind.INT_LITERAL ? site.textOf(left) + "L" : "(long) " + site.textOf(left),
                    "long " + node.getKind());
        }
        if (node.getKind() == Tree.Kind.DIVIDE && site.isWhole(node)) {
            site.replace(0.44, site.spanOf(left), "(double) " + site.textOf(left), "fraction");
        }
        return null;
    }

    /** In {@code (long) (a * b)} the cast comes too late. */
    @Override
    public @Nullable Void visitTypeCast(TypeCastTree node, EditSite site) {
        if (site.isNumber(node) && node.getExpression() instanceof ParenthesizedTree brackets) {
            site.replace(0.82, site.spanOf(brackets), site.textOf(brackets.getExpression()), "cast first");
        }
        return null;
    }
}
