package etude.explain.trap;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.VariableTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** {@code s.trim();} or {@code Arrays.copyOf(a, size);}, as if the call changed what it is given. */
public record DiscardedResult(Predicate<String> isCalled) implements Trap {

    private static final List<String> ONLY_RETURN = List.of(
            "java.lang.String.",
            "java.lang.Math.",
            "java.math.",
            "java.util.Arrays.copyOf",
            "java.util.stream.",
            "java.lang.Integer.",
            "java.lang.Long.");
    public static final Trap OF_THE_JDK =
            new DiscardedResult(method -> ONLY_RETURN.stream().anyMatch(method::startsWith));
    public static final Trap OF_OWN_METHOD = new DiscardedResult(method -> !method.startsWith("java"));

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(MethodInvocationTree.class)
                .filter(call -> program.parentOf(call) instanceof ExpressionStatementTree
                        && program.kindOf(call) != TypeKind.VOID)
                .filter(call -> isCalled.test(program.calledBy(call)))
                .flatMap(call -> keepers(program, call)
                        .map(mend -> new TrapSite("discarded-result", call, List.of(nameOf(program, call)), mend)));
    }

    private static String nameOf(ProgramTree program, MethodInvocationTree call) {
        String called = program.calledBy(call);
        return called.substring(called.lastIndexOf('.') + 1);
    }

    /** The result goes to a variable that the call names, or is added to a sum that is otherwise never changed. */
    private static Stream<List<TrapSite.TextChange>> keepers(ProgramTree program, MethodInvocationTree call) {
        String type = program.typeNameOf(call);
        String ending = type.equals("java.util.stream.IntStream") ? ".toArray()" : "";
        Stream<String> named = program.within(call, ExpressionTree.class)
                .filter(part ->
                        part instanceof ArrayAccessTree || program.syntax.elementOf(part) instanceof VariableElement)
                .filter(part -> program.typeNameOf(part).equals(ending.isEmpty() ? type : "int[]"))
                .map(part -> program.textOf(part) + " = ");
        Stream<String> sums = program.all(VariableTree.class)
                .filter(variable -> program.isWhole(call) && variable.getInitializer() instanceof LiteralTree)
                .filter(variable ->
                        program.usesOf(variable).noneMatch(use -> program.isAssigned(use) || program.isUpdated(use)))
                .map(variable -> variable.getName() + " += ");
        return Stream.concat(sums, named)
                .distinct()
                .limit(2)
                .map(start -> List.of(program.before(call, start), program.behind(call, ending)));
    }
}
