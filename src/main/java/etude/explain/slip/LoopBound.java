package etude.explain.slip;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.VariableTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;

/** A counting loop starts or stops one turn off. */
public final class LoopBound implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(ForLoopTree.class).flatMap(loop -> Stream.concat(start(program, loop), stop(program, loop)));
    }

    private static Stream<TrapSite> start(ProgramTree program, ForLoopTree loop) {
        return loop.getInitializer().stream()
                .flatMap(first -> first instanceof VariableTree counter
                                && counter.getInitializer() instanceof LiteralTree from
                                && Integer.valueOf(1).equals(from.getValue())
                        ? Stream.of(TrapSite.of("late-start", loop, program.replace(from, "0")))
                        : Stream.empty());
    }

    private static Stream<TrapSite> stop(ProgramTree program, ForLoopTree loop) {
        if (!(loop.getCondition() instanceof BinaryTree test)) {
            return Stream.empty();
        }
        ExpressionTree counter = test.getLeftOperand();
        ExpressionTree bound = test.getRightOperand();
        // The usual forms, i < length and i >= 0, are left alone.
        return switch (test.getKind()) {
            case LESS_THAN_EQUAL ->
                Stream.of(TrapSite.of("extra-turn", loop, program.operator(counter, bound, 2, "<")));
            case GREATER_THAN -> Stream.of(TrapSite.of("missed-turn", loop, program.operator(counter, bound, 1, ">=")));
            case LESS_THAN ->
                bound instanceof BinaryTree || !startsAtZero(loop)
                        ? Stream.of(TrapSite.of("missed-turn", loop, program.operator(counter, bound, 1, "<=")))
                        : Stream.empty();
            default -> Stream.empty();
        };
    }

    private static boolean startsAtZero(ForLoopTree loop) {
        return loop.getInitializer().stream()
                .anyMatch(first -> first instanceof VariableTree counter
                        && counter.getInitializer() instanceof LiteralTree from
                        && Integer.valueOf(0).equals(from.getValue()));
    }
}
