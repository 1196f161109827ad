package etude.explain.slip;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.VariableTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;

/** A counter is not set back for each turn of a loop, or is set back when it should go on. */
public final class MisplacedReset implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(VariableTree.class)
                .filter(counter -> counter.getInitializer() != null && program.parentOf(counter) instanceof BlockTree)
                .flatMap(counter -> Stream.concat(neverReset(program, counter), resetEachTurn(program, counter)));
    }

    private static Stream<TrapSite> neverReset(ProgramTree program, VariableTree counter) {
        String reset = counter.getName() + " = " + program.textOf(counter.getInitializer()) + "; ";
        return program.usesOf(counter)
                .filter(use -> counter.getInitializer() instanceof LiteralTree
                        && (program.isUpdated(use) || program.isAssigned(use)))
                .flatMap(use -> program.loopsAround(use).skip(1))
                .filter(outer -> !program.contains(outer, counter))
                .distinct()
                .flatMap(outer -> ProgramTree.bodyOf(outer).stream()
                        .map(body -> TrapSite.of(
                                        "not-reset",
                                        outer,
                                        program.before(body, "{ " + reset),
                                        program.behind(body, " }"))
                                .saying(counter.getName().toString())));
    }

    private static Stream<TrapSite> resetEachTurn(ProgramTree program, VariableTree counter) {
        return program.loopAround(counter).stream()
                .filter(loop ->
                        program.usesOf(counter).anyMatch(use -> program.isUpdated(use) || program.isAssigned(use)))
                .filter(loop -> program.within(counter.getInitializer(), IdentifierTree.class)
                        .flatMap(name -> program.declarationOf(name).stream())
                        .noneMatch(used -> program.contains(loop, used)))
                .map(loop -> TrapSite.of(
                                "reset-each-turn",
                                counter,
                                program.before(loop, program.textOf(counter) + " "),
                                program.replace(counter, ""))
                        .saying(counter.getName().toString()));
    }
}
