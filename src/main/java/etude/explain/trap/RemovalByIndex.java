package etude.explain.trap;

import com.sun.source.tree.MethodInvocationTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** {@code list.remove(x)} with an {@code int}, which is taken for a position. */
public final class RemovalByIndex implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(MethodInvocationTree.class)
                .filter(call -> program.calledBy(call).endsWith("List.remove")
                        && call.getArguments().size() == 1)
                .map(call -> call.getArguments().get(0))
                .filter(value -> program.kindOf(value) == TypeKind.INT)
                .map(value -> TrapSite.of(
                                "removal-by-index",
                                value,
                                program.replace(value, "Integer.valueOf(" + program.textOf(value) + ")"))
                        .saying(program.textOf(value)));
    }
}
