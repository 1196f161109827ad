package etude.engine.vary.edit;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about a tree that need no types. */
public final class Syntax {
    private static final Set<Tree.Kind> STEPS = Set.of(
            Tree.Kind.PREFIX_INCREMENT,
            Tree.Kind.PREFIX_DECREMENT,
            Tree.Kind.POSTFIX_INCREMENT,
            Tree.Kind.POSTFIX_DECREMENT);

    private Syntax() {}

    public static List<Tree> childrenOf(Tree parent) {
        List<Tree> children = new ArrayList<>();
        parent.accept(
                new TreeScanner<@Nullable Void, @Nullable Void>() {
                    @Override
                    public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
                        if (child != null) {
                            children.add(child);
                        }
                        return null;
                    }
                },
                null);
        return children;
    }

    /** The node and all that it holds, each before its children. */
    public static Stream<Tree> within(Tree node) {
        List<Tree> all = new ArrayList<>();
        collect(node, all);
        return all.stream();
    }

    private static void collect(Tree node, List<Tree> all) {
        all.add(node);
        childrenOf(node).forEach(child -> collect(child, all));
    }

    public static Tree withoutBrackets(Tree node) {
        return node instanceof ParenthesizedTree brackets ? withoutBrackets(brackets.getExpression()) : node;
    }

    /** That of an {@code if}, a loop or a {@code ?:}. */
    public static Optional<Tree> conditionOf(Tree node) {
        return Optional.ofNullable(
                switch (node.getKind()) {
                    case IF -> inner(((IfTree) node).getCondition());
                    case WHILE_LOOP -> inner(((WhileLoopTree) node).getCondition());
                    case DO_WHILE_LOOP -> inner(((DoWhileLoopTree) node).getCondition());
                    case FOR_LOOP -> ((ForLoopTree) node).getCondition();
                    case CONDITIONAL_EXPRESSION -> withoutBrackets(((ConditionalExpressionTree) node).getCondition());
                    default -> null;
                });
    }

    private static Tree inner(Tree condition) {
        return ((ParenthesizedTree) condition).getExpression();
    }

    /** Empty for what is no loop. */
    public static Optional<StatementTree> bodyOf(Tree loop) {
        return Optional.ofNullable(
                switch (loop.getKind()) {
                    case WHILE_LOOP -> ((WhileLoopTree) loop).getStatement();
                    case DO_WHILE_LOOP -> ((DoWhileLoopTree) loop).getStatement();
                    case FOR_LOOP -> ((ForLoopTree) loop).getStatement();
                    case ENHANCED_FOR_LOOP -> ((EnhancedForLoopTree) loop).getStatement();
                    default -> null;
                });
    }

    public static boolean isLoop(Tree node) {
        return bodyOf(node).isPresent();
    }

    public static boolean isJump(Tree node) {
        return node instanceof ReturnTree
                || node instanceof BreakTree
                || node instanceof ContinueTree
                || node instanceof ThrowTree
                || node instanceof YieldTree;
    }

    /** Whether it is {@code ++} or {@code --}. */
    public static boolean isStep(Tree node) {
        return STEPS.contains(node.getKind());
    }

    /** What an assignment, {@code ++} or {@code --} writes to. */
    public static Optional<Tree> targetOf(Tree node) {
        if (node instanceof AssignmentTree plain) {
            return Optional.of(plain.getVariable());
        }
        if (node instanceof CompoundAssignmentTree compound) {
            return Optional.of(compound.getVariable());
        }
        return isStep(node) ? Optional.of(((UnaryTree) node).getExpression()) : Optional.empty();
    }

    /** The {@code a} of {@code a[i].b.get(j)}. */
    public static Tree rootOf(Tree node) {
        if (node instanceof ArrayAccessTree element) {
            return rootOf(element.getExpression());
        }
        if (node instanceof MethodInvocationTree call) {
            return rootOf(call.getMethodSelect());
        }
        return node instanceof MemberSelectTree member ? rootOf(member.getExpression()) : node;
    }

    /** The name of the method that it calls; empty for what is no call. */
    public static String calledName(Tree node) {
        if (!(node instanceof MethodInvocationTree call)) {
            return "";
        }
        return call.getMethodSelect() instanceof MemberSelectTree select
                ? select.getIdentifier().toString()
                : call.getMethodSelect().toString();
    }

    static boolean callsConstructor(Tree statement) {
        return statement instanceof ExpressionStatementTree call
                && Set.of("this", "super").contains(calledName(call.getExpression()));
    }

    public static boolean isNumber(Tree node, long number) {
        return node instanceof LiteralTree literal
                && literal.getValue() instanceof Number value
                && value.doubleValue() == (double) number;
    }
}
