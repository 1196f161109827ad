package etude.explain.trap;

import com.sun.source.tree.MethodInvocationTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.stream.Stream;

/** {@code Arrays.asList(ints)} is a list of one array, and {@code println(ints)} prints no element. */
public final class ArrayAsOneItem implements Trap {

    private static final List<String> PRINTING =
            List.of("java.io.PrintStream.print", "java.io.PrintWriter.print", "java.lang.StringBuilder.append");

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(MethodInvocationTree.class)
                .filter(call -> call.getArguments().size() == 1
                        && program.typeNameOf(call.getArguments().get(0)).equals("int[]"))
                .flatMap(call -> {
                    String elements = "java.util.Arrays.stream("
                            + program.textOf(call.getArguments().get(0)) + ")";
                    String called = program.calledBy(call);
                    if (called.equals("java.util.Arrays.asList")) {
                        return Stream.of(TrapSite.of(
                                "array-as-list", call, program.replace(call, elements + ".boxed().toList()")));
                    }
                    return PRINTING.stream().anyMatch(called::startsWith)
                            ? Stream.of(TrapSite.of(
                                    "printed-array",
                                    call,
                                    program.replace(
                                            call.getArguments().get(0),
                                            "String.join(\" \", " + elements + ".mapToObj(String::valueOf).toList())")))
                            : Stream.empty();
                });
    }
}
