package etude.explain.slip;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ReturnTree;
import etude.engine.vary.edit.Syntax;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;

/** A {@code return} ends a loop on its first turn, or a {@code break} stands for {@code continue}. */
public final class EarlyExit implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        Stream<TrapSite> returns = program.all(ReturnTree.class)
                .filter(exit -> program.around(exit).skip(1).limit(1).anyMatch(Syntax::isLoop)
                        && program.parentOf(exit) instanceof BlockTree)
                .flatMap(exit -> program.after(program.loopAround(exit).orElseThrow()).stream()
                        .filter(ReturnTree.class::isInstance)
                        .map(last -> TrapSite.of(
                                "early-return",
                                exit,
                                program.replace(exit, ""),
                                program.replace(last, program.textOf(exit)))));
        Stream<TrapSite> breaks = program.all(BreakTree.class)
                .filter(exit ->
                        exit.getLabel() == null && program.loopAround(exit).isPresent())
                .map(exit -> TrapSite.of("early-break", exit, program.replace(exit, "continue;")));
        return Stream.concat(returns, breaks);
    }
}
