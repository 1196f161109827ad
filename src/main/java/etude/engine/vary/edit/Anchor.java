package etude.engine.vary.edit;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import etude.engine.compile.SyntaxTree;
import java.util.Comparator;
import java.util.Optional;

/**
 * A statement or a whole expression whose edited copies can stand beside it, behind a switch. An empty one is a place
 * between two statements.
 *
 * @param inferredType that of a variable declared with {@code var}, which no copy of its value may change
 */
public record Anchor(TextSpan span, boolean isStatement, Optional<String> inferredType) {
    static Anchor between(int position) {
        return new Anchor(TextSpan.at(position), true, Optional.empty());
    }

    /** The smallest that holds a stretch of the text. */
    static Optional<Anchor> around(SyntaxTree tree, TextSpan span) {
        Optional<Anchor> smallest = Optional.empty();
        Tree parent = tree.unitAt(span.start());
        for (Optional<Tree> child = childHolding(tree, parent, span);
                child.isPresent();
                child = childHolding(tree, parent, span)) {
            Tree node = Syntax.conditionOf(parent)
                    .filter(condition -> TextSpan.of(tree, condition).contains(span))
                    .orElse(child.get());
            if (node instanceof StatementTree ? isSwappable(tree, node, parent) : isWholeValue(tree, node, parent)) {
                smallest = Optional.of(new Anchor(
                        TextSpan.of(tree, node),
                        node instanceof StatementTree,
                        parent instanceof VariableTree variable && tree.end(variable.getType()) < 0
                                ? Optional.of(tree.typeOf(node).toString())
                                : Optional.empty()));
            }
            parent = node;
        }
        return smallest;
    }

    /** The shortest, since in {@code int a = 1, b = 2} each variable starts where the first does. */
    private static Optional<Tree> childHolding(SyntaxTree tree, Tree parent, TextSpan span) {
        return Syntax.childrenOf(parent).stream()
                .filter(child -> TextSpan.of(tree, child).contains(span))
                .min(Comparator.comparingInt(child -> TextSpan.of(tree, child).length()));
    }

    private static boolean isSwappable(SyntaxTree tree, Tree node, Tree parent) {
        if (node instanceof BlockTree block) {
            return !(parent instanceof ClassTree)
                    && block.getStatements().stream()
                            .noneMatch(inner -> tree.end(inner) >= 0 && Syntax.callsConstructor(inner));
        }
        boolean isInHeader = (parent instanceof ForLoopTree loop && node != loop.getStatement());
        return !(node instanceof VariableTree
                || node instanceof ClassTree
                || node instanceof YieldTree
                || parent instanceof LabeledStatementTree
                || isInHeader
                || Syntax.callsConstructor(node)
                || Syntax.conditionOf(node).filter(Anchor::bindsAVariable).isPresent());
    }

    private static boolean isWholeValue(SyntaxTree tree, Tree node, Tree parent) {
        if (node instanceof NewArrayTree array && array.getType() == null) {
            return false;
        }
        if (parent instanceof StatementTree && Syntax.conditionOf(parent).orElse(null) == node) {
            return !tree.isConstant(node) && !bindsAVariable(node);
        }
        return (parent instanceof VariableTree variable && node == variable.getInitializer())
                || (parent instanceof NewArrayTree array && array.getType() == null);
    }

    /** The variable of a pattern would not be seen outside the switch. */
    private static boolean bindsAVariable(Tree condition) {
        return Syntax.within(condition).anyMatch(BindingPatternTree.class::isInstance);
    }

    /** Whether the other is this one, or lies inside it. */
    public boolean holds(Anchor other) {
        return equals(other) || (span.contains(other.span) && other.span.start() < span.end());
    }
}
