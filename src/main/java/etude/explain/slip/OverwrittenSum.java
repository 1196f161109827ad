package etude.explain.slip;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;

/** {@code total = x} where {@code total += x} was meant. */
public final class OverwrittenSum implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(AssignmentTree.class)
                .filter(write -> program.isWhole(write) && program.parentOf(write) instanceof ExpressionStatementTree)
                .filter(write -> !(write.getExpression() instanceof LiteralTree))
                .filter(write -> program.declarationOf(write.getVariable())
                        .filter(sum -> sum.getInitializer() != null
                                && program.usesOf(sum).noneMatch(use -> program.contains(write.getExpression(), use)))
                        .filter(sum -> program.usesOf(sum)
                                .anyMatch(use -> program.parentOf(use) instanceof ReturnTree
                                        || program.around(use).anyMatch(MethodInvocationTree.class::isInstance)))
                        .isPresent())
                .map(write -> TrapSite.of(
                                "overwritten-sum",
                                write,
                                program.operator(write.getVariable(), write.getExpression(), 1, "+="))
                        .saying(program.textOf(write.getVariable())));
    }
}
