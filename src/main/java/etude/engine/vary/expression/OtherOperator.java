package etude.engine.vary.expression;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Operator;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.TextSpan;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code a + b} becomes {@code a - b}, {@code a = b} becomes {@code a += b}, and {@code i++} becomes {@code i--}. */
public final class OtherOperator extends EditKind {
    private static final double LIKELIHOOD = 0.68;
    private static final Map<Tree.Kind, List<String>> OTHERS = Map.ofEntries(
            Map.entry(Tree.Kind.PLUS, List.of("-", "*")),
            Map.entry(Tree.Kind.MINUS, List.of("+")),
            Map.entry(Tree.Kind.MULTIPLY, List.of("+", "/")),
            Map.entry(Tree.Kind.DIVIDE, List.of("*", "%")),
            Map.entry(Tree.Kind.REMAINDER, List.of("/")),
            Map.entry(Tree.Kind.CONDITIONAL_AND, List.of("||")),
            Map.entry(Tree.Kind.CONDITIONAL_OR, List.of("&&")),
            Map.entry(Tree.Kind.AND, List.of("|", "^")),
            Map.entry(Tree.Kind.OR, List.of("&", "^")),
            Map.entry(Tree.Kind.XOR, List.of("|", "&")),
            Map.entry(Tree.Kind.LEFT_SHIFT, List.of(">>")),
            Map.entry(Tree.Kind.RIGHT_SHIFT, List.of("<<")),
            Map.entry(Tree.Kind.PLUS_ASSIGNMENT, List.of("-=", "=", "*=")),
            Map.entry(Tree.Kind.MINUS_ASSIGNMENT, List.of("+=", "=")),
            Map.entry(Tree.Kind.MULTIPLY_ASSIGNMENT, List.of("+=", "=", "/=")),
            Map.entry(Tree.Kind.DIVIDE_ASSIGNMENT, List.of("%=", "*=")),
            Map.entry(Tree.Kind.REMAINDER_ASSIGNMENT, List.of("/=")),
            Map.entry(Tree.Kind.ASSIGNMENT, List.of("+=", "-=")),
            Map.entry(Tree.Kind.OR_ASSIGNMENT, List.of("&=", "=", "^=")),
            Map.entry(Tree.Kind.AND_ASSIGNMENT, List.of("|=", "=")));

    @Override
    public @Nullable Void visitBinary(BinaryTree node, EditSite site) {
        if (site.tree().unboxedKindOf(node).isPrimitive()) {
            offer(Operator.of(site.tree(), node), site);
        }
        return null;
    }

    @Override
    public @Nullable Void visitCompoundAssignment(CompoundAssignmentTree node, EditSite site) {
        Operator old = Operator.between(site.tree(), node.getVariable(), node.getExpression());
        if (site.tree().unboxedKindOf(node).isPrimitive()) {
            offer(old, site);
        } else {
            site.replace(LIKELIHOOD, old.span(), "=");
        }
        return null;
    }

    /** Nobody means {@code x += 0}, and dropping the statement does the same. */
    @Override
    public @Nullable Void visitAssignment(AssignmentTree node, EditSite site) {
        if (!site.isNumber(node)
                || Syntax.isNumber(node.getExpression(), 0)
                || site.program().assignsLate(node)) {
            return null;
        }
        Operator old = Operator.between(site.tree(), node.getVariable(), node.getExpression());
        if (node.getExpression().getKind() == Tree.Kind.UNARY_PLUS) {
            site.replace(1, new TextSpan(old.span().start(), site.tree().start(node.getExpression()) + 1), "+=");
        }
        offer(old, site);
        return null;
    }

    @Override
    public @Nullable Void visitUnary(UnaryTree node, EditSite site) {
        String operand = site.textOf(node.getExpression());
        switch (node.getKind()) {
            case PREFIX_INCREMENT -> site.replace(LIKELIHOOD, "--" + operand);
            case PREFIX_DECREMENT -> site.replace(LIKELIHOOD, "++" + operand);
            case POSTFIX_INCREMENT -> site.replace(LIKELIHOOD, operand + "--");
            case POSTFIX_DECREMENT -> site.replace(LIKELIHOOD, operand + "++");
            default -> site.replace(0.7, operand);
        }
        if (Syntax.isStep(node) && site.parent() instanceof ExpressionStatementTree) {
            boolean rises = Set.of(Tree.Kind.PREFIX_INCREMENT, Tree.Kind.POSTFIX_INCREMENT)
                    .contains(node.getKind());
            site.replace(0.5, operand + (rises ? " += 2" : " -= 2"));
        }
        return null;
    }

    private static void offer(Operator old, EditSite site) {
        OTHERS.getOrDefault(site.node().getKind(), List.of())
                .forEach(sign -> site.replace(LIKELIHOOD, old.span(), sign));
    }
}
