package etude.explain.slip;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;

/** An {@code if} takes one step where a loop should take as many as are needed. */
public final class IfForWhile implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(IfTree.class)
                .filter(step -> step.getElseStatement() == null)
                .filter(step -> program.within(step.getCondition(), IdentifierTree.class)
                        .flatMap(name -> program.declarationOf(name).stream())
                        .flatMap(program::usesOf)
                        .anyMatch(use -> program.contains(step.getThenStatement(), use) && program.isUpdated(use)))
                .map(step -> TrapSite.of(
                        "if-for-while",
                        step,
                        new TrapSite.TextChange(program.start(step), program.start(step) + "if".length(), "while")));
    }
}
