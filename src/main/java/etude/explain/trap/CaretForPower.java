package etude.explain.trap;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.function.Function;
import java.util.stream.Stream;

/** {@code x ^ 2} */
public final class CaretForPower implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(BinaryTree.class)
                .filter(power -> power.getKind() == Tree.Kind.XOR && program.isWhole(power))
                .map(power -> {
                    // It binds more loosely than arithmetic, so the base and the exponent are the nearest terms.
                    Tree base = edge(power.getLeftOperand(), BinaryTree::getRightOperand);
                    Tree exponent = edge(power.getRightOperand(), BinaryTree::getLeftOperand);
                    return TrapSite.of(
                            "caret-for-power",
                            power,
                            new TrapSite.TextChange(
                                    program.start(base),
                                    program.end(exponent),
                                    "(" + program.typeNameOf(power) + ") Math.pow(" + program.textOf(base) + ", "
                                            + program.textOf(exponent) + ")"));
                });
    }

    private static Tree edge(Tree expression, Function<BinaryTree, Tree> side) {
        return expression instanceof BinaryTree pair ? edge(side.apply(pair), side) : expression;
    }
}
