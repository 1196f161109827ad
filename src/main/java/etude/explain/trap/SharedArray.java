package etude.explain.trap;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** One array under two names, or in every row of a table. */
public final class SharedArray implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        Stream<TrapSite> rows = program.all(IdentifierTree.class)
                .filter(name -> program.kindOf(name) == TypeKind.ARRAY && isStored(program, name))
                .flatMap(name -> program.declarationOf(name).stream())
                .distinct()
                .flatMap(row -> {
                    List<IdentifierTree> stores = program.usesOf(row)
                            .filter(use -> isStored(program, use))
                            .toList();
                    boolean reused = stores.size() > 1
                            || program.loopsAround(stores.get(0)).anyMatch(loop -> !program.contains(loop, row));
                    return Stream.of(new TrapSite(
                                    "shared-row",
                                    stores.get(0),
                                    List.of(row.getName().toString()),
                                    stores.stream()
                                            .map(use -> program.behind(use, ".clone()"))
                                            .toList()))
                            .filter(any -> reused);
                });
        Stream<TrapSite> aliases = program.all(VariableTree.class)
                .filter(alias -> alias.getInitializer() instanceof IdentifierTree array
                        && program.kindOf(array) == TypeKind.ARRAY)
                .map(alias -> TrapSite.of("shared-array", alias, program.behind(alias.getInitializer(), ".clone()"))
                        .saying(alias.getName().toString(), program.textOf(alias.getInitializer())));
        Stream<TrapSite> fills = program.all(MethodInvocationTree.class)
                .filter(call -> program.calledBy(call).equals("java.util.Arrays.fill")
                        && call.getArguments().size() == 2)
                .filter(call -> !program.kindOf(call.getArguments().get(1)).isPrimitive())
                .map(call -> TrapSite.of(
                                "shared-row",
                                call,
                                program.replace(call.getMethodSelect(), "java.util.Arrays.setAll"),
                                program.before(call.getArguments().get(1), "index$ -> "))
                        .saying(program.textOf(call.getArguments().get(1))));
        return Stream.of(rows, aliases, fills).flatMap(Function.identity());
    }

    private static boolean isStored(ProgramTree program, IdentifierTree array) {
        Tree parent = program.parentOf(array);
        return (parent instanceof MethodInvocationTree call
                        && program.calledBy(call).endsWith(".add"))
                || (parent instanceof AssignmentTree store
                        && store.getExpression() == array
                        && store.getVariable() instanceof ArrayAccessTree);
    }
}
