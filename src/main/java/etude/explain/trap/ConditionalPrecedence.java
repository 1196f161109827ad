package etude.explain.trap;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.stream.Stream;

/** {@code sum + n > 1 ? 3 : 0}, in which the sum becomes a part of the condition. */
public final class ConditionalPrecedence implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(ConditionalExpressionTree.class)
                .filter(choice -> !(program.parentOf(choice) instanceof ConditionalExpressionTree))
                .map(choice -> new TrapSite(
                        "conditional-precedence",
                        choice,
                        List.of(),
                        program.within(choice, ConditionalExpressionTree.class)
                                .flatMap(inner -> brackets(program, inner))
                                .toList()))
                .filter(site -> !site.mend().isEmpty());
    }

    /** Around the last term of the sum, the test, and the first term of what follows the colon. */
    private static Stream<TrapSite.TextChange> brackets(ProgramTree program, ConditionalExpressionTree choice) {
        return choice.getCondition() instanceof BinaryTree test
                        && test.getLeftOperand() instanceof BinaryTree sum
                        && sum.getKind() == Tree.Kind.PLUS
                ? Stream.of(
                        program.before(sum.getRightOperand(), "("),
                        program.behind(firstTerm(choice.getFalseExpression()), ")"))
                : Stream.empty();
    }

    private static Tree firstTerm(Tree expression) {
        return expression instanceof ConditionalExpressionTree choice
                ? firstTerm(choice.getCondition())
                : expression instanceof BinaryTree pair ? firstTerm(pair.getLeftOperand()) : expression;
    }
}
