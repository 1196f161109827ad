package etude.explain.slip;

import com.sun.source.tree.MethodInvocationTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;

/** {@code next()} is taken to read a whole line. */
public final class WordForLine implements Trap {
    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(MethodInvocationTree.class)
                .filter(call -> program.calledBy(call).equals("java.util.Scanner.next")
                        && call.getArguments().isEmpty())
                .map(call -> TrapSite.of("word-for-line", call, program.behind(call.getMethodSelect(), "Line")));
    }
}
