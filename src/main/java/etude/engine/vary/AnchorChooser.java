package etude.engine.vary;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import etude.engine.compile.SyntaxTree;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the code around a node that can be swapped at run time, so that many edits share one compilation.
 *
 * @param path the nodes from the visited one's parent up to the root
 */
record AnchorChooser(EditCollector out, SyntaxTree tree, Deque<Tree> path) {
    Optional<SourceEdit.Anchor> anchorOf(Tree node, Tree parent) {
        boolean inHeader = parent instanceof ForLoopTree loop && node != loop.getStatement();
        if (node instanceof ExpressionStatementTree
                && (inHeader || tree.textOf(node).matches("(?s)(this|super) *\\(.*"))) {
            return Optional.empty();
        }
        if (node instanceof StatementTree && !(node instanceof YieldTree)) {
            boolean swappable = !(node instanceof VariableTree
                    || node instanceof ClassTree
                    || node instanceof BlockTree
                    || parent instanceof LabeledStatementTree);
            return swappable
                    ? Optional.of(new SourceEdit.Anchor(out.rangeOf(node), true))
                    : node instanceof VariableTree && parent instanceof LambdaExpressionTree
                            ? out.anchor
                            : Optional.empty();
        }
        boolean isValue = (parent instanceof VariableTree variable
                        && node == variable.getInitializer()
                        && !(node instanceof NewArrayTree array && array.getType() == null))
                || (parent instanceof NewArrayTree && out.anchor.isEmpty() && !(node instanceof NewArrayTree))
                || (node == conditionOf(parent) && !(parent instanceof ConditionalExpressionTree))
                || (inHeader && node instanceof ExpressionTree)
                || (parent instanceof EnhancedForLoopTree loop && node == loop.getExpression())
                || (parent instanceof ParenthesizedTree
                        && path.stream()
                                .skip(1)
                                .limit(1)
                                .anyMatch(owner -> owner instanceof StatementTree
                                        && !(owner instanceof VariableTree
                                                || owner instanceof ReturnTree
                                                || owner instanceof YieldTree)));
        // A pattern's variable would not be seen outside a switch.
        boolean binds = isValue && tree.textOf(node).contains("instanceof");
        return binds
                ? Optional.empty()
                : isValue
                                && !(node instanceof ParenthesizedTree
                                        && parent instanceof StatementTree
                                        && !(parent instanceof VariableTree))
                        ? Optional.of(new SourceEdit.Anchor(out.rangeOf(node), false))
                        : out.anchor;
    }

    static @Nullable Tree conditionOf(Tree node) {
        return node instanceof IfTree branch
                ? branch.getCondition()
                : node instanceof WhileLoopTree loop
                        ? loop.getCondition()
                        : node instanceof DoWhileLoopTree loop
                                ? loop.getCondition()
                                : node instanceof ForLoopTree loop
                                        ? loop.getCondition()
                                        : node instanceof ConditionalExpressionTree choice
                                                ? choice.getCondition()
                                                : null;
    }
}
