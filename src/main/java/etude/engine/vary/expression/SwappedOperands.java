package etude.engine.vary.expression;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Operator;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.TextSpan;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two operands, arguments, indexes or branches change places: {@code a - b} becomes {@code b - a}. */
public final class SwappedOperands extends EditKind {
    private static final double LIKELIHOOD = 0.8;
    private static final int LONGEST_LIST = 6;

    @Override
    public @Nullable Void visitBinary(BinaryTree node, EditSite site) {
        Tree left = node.getLeftOperand();
        Tree right = node.getRightOperand();
        switch (node.getKind()) {
            case MINUS, DIVIDE, REMAINDER -> {
                if (!Syntax.isNumber(right, 1)) {
                    site.replace(
                            node.getKind() == Tree.Kind.MINUS ? LIKELIHOOD : 0.68,
                            site.textOf(right) + " "
                                    + Operator.of(site.tree(), node).sign() + " "
                                    + site.textOf(left, Precedence.neededAt(right, node)));
                }
            }
            case CONDITIONAL_AND, CONDITIONAL_OR -> {
                // The order of two tests matters only if the first can throw.
                if (Syntax.within(left)
                        .anyMatch(part -> part instanceof ArrayAccessTree || part instanceof MethodInvocationTree)) {
                    swap(left, right, site);
                }
            }
            default -> {}
        }
        return null;
    }

    @Override
    public @Nullable Void visitUnary(UnaryTree node, EditSite site) {
        if (Syntax.isStep(node) && !(site.parent() instanceof ExpressionStatementTree)) {
            String operand = site.textOf(node.getExpression());
            site.replace(
                    LIKELIHOOD,
                    switch (node.getKind()) {
                        case PREFIX_INCREMENT -> operand + "++";
                        case PREFIX_DECREMENT -> operand + "--";
                        case POSTFIX_INCREMENT -> "++" + operand;
                        default -> "--" + operand;
                    });
        }
        return null;
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree node, EditSite site) {
        swapAny(node.getArguments(), site);
        if (node.getMethodSelect() instanceof MemberSelectTree select
                && node.getArguments().size() == 1
                && Set.of("compareTo", "subtract", "divide").contains(Syntax.calledName(node))) {
            site.replace(
                    LIKELIHOOD,
                    site.textOf(node.getArguments().get(0), Precedence.NAME) + "." + select.getIdentifier() + "("
                            + site.textOf(select.getExpression()) + ")");
        }
        return null;
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree node, EditSite site) {
        swapAny(node.getArguments(), site);
        return null;
    }

    @Override
    public @Nullable Void visitNewArray(NewArrayTree node, EditSite site) {
        swapAny(node.getInitializers() != null ? node.getInitializers() : node.getDimensions(), site);
        return null;
    }

    @Override
    public @Nullable Void visitArrayAccess(ArrayAccessTree node, EditSite site) {
        if (node.getExpression() instanceof ArrayAccessTree row) {
            site.replace(
                    LIKELIHOOD,
                    site.spanOf(node),
                    site.textOf(row.getExpression()) + "[" + site.textOf(node.getIndex()) + "]["
                            + site.textOf(row.getIndex()) + "]",
                    "rows for columns of " + site.textOf(row.getExpression()));
        }
        return null;
    }

    private static void swapAny(List<? extends ExpressionTree> items, EditSite site) {
        for (int i = 0; i < items.size() && items.size() <= LONGEST_LIST; i++) {
            for (Tree other : items.subList(i + 1, Math.min(items.size(), i + 3))) {
                Tree item = items.get(i);
                if (site.typeOf(item).equals(site.typeOf(other)) || (site.isNumber(item) && site.isNumber(other))) {
                    swap(item, other, site);
                }
            }
        }
    }

    private static void swap(Tree first, Tree second, EditSite site) {
        TextSpan gap = new TextSpan(site.tree().end(first), site.tree().start(second));
        site.replace(
                LIKELIHOOD,
                new TextSpan(site.tree().start(first), site.tree().end(second)),
                site.textOf(second) + gap.in(site.tree().text()) + site.textOf(first));
    }
}
