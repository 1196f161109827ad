package etude.explain.trap;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** A parameter or the variable of a for-each loop is given a value that nothing reads. */
public final class ChangedCopy implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(VariableTree.class)
                .filter(variable -> isCopy(program, variable))
                .flatMap(copy -> program
                        .usesOf(copy)
                        .reduce((first, last) -> last)
                        .filter(last -> program.loopsAround(last).allMatch(loop -> program.contains(loop, copy)))
                        .flatMap(last -> program.around(last)
                                .filter(StatementTree.class::isInstance)
                                .findFirst())
                        .filter(statement -> statement instanceof ExpressionStatementTree write
                                && writes(program, write.getExpression(), copy))
                        .filter(statement -> wasThePoint(program, copy))
                        .map(statement -> TrapSite.of("changed-copy", statement)
                                .saying(copy.getName().toString()))
                        .stream());
    }

    private static boolean isCopy(ProgramTree program, VariableTree variable) {
        return program.parentOf(variable) instanceof EnhancedForLoopTree
                || (program.parentOf(variable) instanceof MethodTree method
                        && method.getReturnType() instanceof PrimitiveTypeTree type
                        && type.getPrimitiveTypeKind() == TypeKind.VOID);
    }

    private static boolean writes(ProgramTree program, Tree expression, VariableTree copy) {
        return program.usesOf(copy)
                .anyMatch(use ->
                        program.parentOf(use) == expression && (program.isAssigned(use) || program.isUpdated(use)));
    }

    /** A last write may merely tidy up. It was the point if the loop does nothing else, or a caller hands in its own variable. */
    private static boolean wasThePoint(ProgramTree program, VariableTree copy) {
        Tree owner = Objects.requireNonNull(program.parentOf(copy));
        if (owner instanceof MethodTree method) {
            int position = method.getParameters().indexOf(copy);
            return program.all(MethodInvocationTree.class)
                    .filter(call -> Objects.equals(
                            program.syntax.elementOf(call.getMethodSelect()), program.syntax.elementOf(method)))
                    .filter(call -> position < call.getArguments().size() && !program.contains(method, call))
                    .map(call -> call.getArguments().get(position))
                    .anyMatch(given -> given instanceof ArrayAccessTree
                            || program.declarationOf(given).stream()
                                    .flatMap(program::usesOf)
                                    .anyMatch(use -> program.start(use) > program.start(given)
                                            || program.loopAround(use).isPresent()));
        }
        return program.within(owner, ExpressionTree.class)
                        .filter(part -> program.isAssigned(part) || program.isUpdated(part))
                        .allMatch(target -> program.declarationOf(target)
                                .filter(it -> program.contains(owner, it))
                                .isPresent())
                && program.within(owner, MethodInvocationTree.class)
                        .noneMatch(call -> program.parentOf(call) instanceof ExpressionStatementTree);
    }
}
