package etude.explain.trap;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code a[i] > 0 && i < n} */
public final class LateBoundTest implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(BinaryTree.class)
                .filter(both ->
                        both.getKind() == Tree.Kind.CONDITIONAL_AND || both.getKind() == Tree.Kind.CONDITIONAL_OR)
                .filter(both -> indexNames(program, both.getRightOperand()).isEmpty()
                        && program.within(both.getRightOperand(), IdentifierTree.class)
                                .map(name -> name.getName().toString())
                                .anyMatch(indexNames(program, both.getLeftOperand())::contains))
                .map(both -> TrapSite.of(
                                "late-bound-test",
                                both,
                                program.replace(both.getLeftOperand(), program.textOf(both.getRightOperand())),
                                program.replace(both.getRightOperand(), program.textOf(both.getLeftOperand())))
                        .saying(program.textOf(both.getRightOperand())));
    }

    /** The variables that choose an element in it. */
    private static Set<String> indexNames(ProgramTree program, Tree condition) {
        Stream<Tree> ofLists = program.within(condition, MethodInvocationTree.class)
                .filter(call -> program.calledBy(call).endsWith(".get")
                        || program.calledBy(call).endsWith(".charAt"))
                .flatMap(call -> call.getArguments().stream());
        return Stream.concat(program.within(condition, ArrayAccessTree.class).map(ArrayAccessTree::getIndex), ofLists)
                .flatMap(index -> program.within(index, IdentifierTree.class))
                .map(name -> name.getName().toString())
                .collect(Collectors.toSet());
    }
}
