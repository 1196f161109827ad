package etude.explain.slip;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** {@code for (int i : a)}, with {@code i} then used as an index. */
public final class ValueAsIndex implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(EnhancedForLoopTree.class)
                .filter(loop -> program.kindOf(loop.getExpression()) == TypeKind.ARRAY)
                .filter(loop -> program.usesOf(loop.getVariable())
                        .anyMatch(use ->
                                program.parentOf(use) instanceof ArrayAccessTree element && element.getIndex() == use))
                .map(loop -> {
                    String name = loop.getVariable().getName().toString();
                    String array = program.textOf(loop.getExpression());
                    String counting = "int %1$s = 0; %1$s < %2$s.length; %1$s++".formatted(name, array);
                    return TrapSite.of(
                                    "value-as-index",
                                    loop,
                                    new TrapSite.TextChange(
                                            program.start(loop.getVariable()),
                                            program.end(loop.getExpression()),
                                            counting))
                            .saying(name, array);
                });
    }
}
