package etude.explain.slip;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.Map;
import java.util.stream.Stream;

/** The test of an {@code if} or a {@code while} has {@code <} for {@code <=}, or the other way round. */
public final class EqualCase implements Trap {
    private static final Map<Tree.Kind, String> OTHER = Map.of(
            Tree.Kind.LESS_THAN,
            "<=",
            Tree.Kind.GREATER_THAN,
            ">=",
            Tree.Kind.LESS_THAN_EQUAL,
            "<",
            Tree.Kind.GREATER_THAN_EQUAL,
            ">");

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(BinaryTree.class)
                .filter(test -> OTHER.containsKey(test.getKind()) && !(program.parentOf(test) instanceof ForLoopTree))
                .map(test -> {
                    String other = OTHER.getOrDefault(test.getKind(), "");
                    boolean isStrict = other.endsWith("=");
                    return TrapSite.of(
                                    isStrict ? "equal-left-out" : "equal-let-in",
                                    test,
                                    program.operator(
                                            test.getLeftOperand(), test.getRightOperand(), isStrict ? 1 : 2, other))
                            .saying(program.textOf(test));
                });
    }
}
