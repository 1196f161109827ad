package etude.explain.slip;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IfTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.stream.Stream;

/** {@code else if} between conditions that may both hold. */
public final class NeedlessElse implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(IfTree.class)
                .filter(first ->
                        first.getElseStatement() instanceof IfTree && program.parentOf(first) instanceof BlockTree)
                .map(first -> new TrapSite(
                        "needless-else",
                        first,
                        List.of(),
                        Stream.iterate(first, choice -> choice.getElseStatement() instanceof IfTree, choice ->
                                        (IfTree) choice.getElseStatement())
                                .map(choice -> new TrapSite.TextChange(
                                        program.end(choice.getThenStatement()),
                                        program.start(choice.getElseStatement()),
                                        " "))
                                .toList()));
    }
}
