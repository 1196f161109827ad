package etude.explain.trap;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** {@code i < n & a[i] > 0} */
public final class EagerOperator implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(BinaryTree.class)
                .filter(both -> (both.getKind() == Tree.Kind.AND || both.getKind() == Tree.Kind.OR)
                        && program.kindOf(both) == TypeKind.BOOLEAN)
                .map(both -> {
                    String sign = both.getKind() == Tree.Kind.AND ? "&" : "|";
                    return TrapSite.of(
                                    "eager-operator",
                                    both,
                                    program.operator(both.getLeftOperand(), both.getRightOperand(), 1, sign + sign))
                            .saying(sign);
                });
    }
}
