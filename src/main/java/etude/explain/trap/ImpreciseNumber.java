package etude.explain.trap;

import com.sun.source.tree.PrimitiveTypeTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** A {@code float} holds a large whole number. */
public final class ImpreciseNumber implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        List<PrimitiveTypeTree> floats = program.all(PrimitiveTypeTree.class)
                .filter(type -> type.getPrimitiveTypeKind() == TypeKind.FLOAT)
                .toList();
        return floats.stream()
                .limit(1)
                .map(first -> new TrapSite(
                        "imprecise-float",
                        first,
                        List.of(),
                        floats.stream()
                                .map(type -> program.replace(type, "double"))
                                .toList()));
    }
}
