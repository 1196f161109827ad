package etude.engine.vary.expression;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Operator;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Syntax;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** {@code a < b} becomes {@code a <= b}, or any other comparison; {@code a == b} on objects, {@code a.equals(b)}. */
public final class OtherRelation extends EditKind {
    private static final List<String> ORDERINGS = List.of("<", "<=", ">", ">=", "==", "!=");

    @Override
    public @Nullable Void visitBinary(BinaryTree node, EditSite site) {
        if (Precedence.of(node) != Precedence.RELATION && Precedence.of(node) != Precedence.EQUALITY) {
            return null;
        }
        Tree left = node.getLeftOperand();
        Tree right = node.getRightOperand();
        Operator old = Operator.of(site.tree(), node);
        for (String sign : site.isNumber(left) && site.isNumber(right) ? ORDERINGS : List.of("==", "!=")) {
            if (sign.charAt(0) == old.sign().charAt(0)) {
                site.replace(1, old.span(), sign, sign.length() == 2 ? "equal ones count" : "equal ones do not");
            } else {
                site.replace(0.72, old.span(), sign);
            }
        }
        if (Precedence.of(node) == Precedence.EQUALITY
                && site.tree().typeOf(left).getKind() == TypeKind.DECLARED
                && site.tree().typeOf(right).getKind() == TypeKind.DECLARED) {
            String not = node.getKind() == Tree.Kind.NOT_EQUAL_TO ? "!" : "";
            site.replace(
                    0.9,
                    site.spanOf(node),
                    not + site.textOf(left, Precedence.NAME) + ".equals(" + site.textOf(right) + ")",
                    "equals");
        }
        return null;
    }

    /** A comparator that says {@code a < b ? 1 : 0} has two answers, where a sort needs three. */
    @Override
    public @Nullable Void visitConditionalExpression(ConditionalExpressionTree node, EditSite site) {
        if (site.ancestors().limit(3).anyMatch(LambdaExpressionTree.class::isInstance)
                && Syntax.withoutBrackets(node.getCondition()) instanceof BinaryTree test
                && Precedence.of(test) == Precedence.RELATION
                && site.is(TypeKind.INT, node)) {
            String compare = site.is(TypeKind.LONG, test.getLeftOperand()) ? "Long.compare(" : "Integer.compare(";
            String left = site.textOf(test.getLeftOperand());
            String right = site.textOf(test.getRightOperand());
            site.replace(0.87, compare + left + ", " + right + ")");
            site.replace(0.87, compare + right + ", " + left + ")");
        }
        return null;
    }
}
