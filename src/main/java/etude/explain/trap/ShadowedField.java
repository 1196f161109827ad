package etude.explain.trap;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.VariableTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A local variable is declared where the field of that name was to be set. */
public final class ShadowedField implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        Set<String> fields = program.all(VariableTree.class)
                .filter(field -> program.parentOf(field) instanceof ClassTree)
                .map(field -> field.getName().toString())
                .collect(Collectors.toSet());
        return program.all(VariableTree.class)
                .filter(local -> program.parentOf(local) instanceof BlockTree
                        && local.getInitializer() != null
                        && fields.contains(local.getName().toString()))
                .map(local -> TrapSite.of(
                                "shadowed-field",
                                local,
                                new TrapSite.TextChange(
                                        program.start(local),
                                        program.start(local.getInitializer()),
                                        local.getName() + " = "))
                        .saying(local.getName().toString()));
    }
}
