package etude.explain.slip;

import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Several {@code if}s in a row, of which only one was to run. */
public final class MissingElse implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(IfTree.class).flatMap(first -> {
            List<TrapSite.TextChange> joins = new ArrayList<>();
            IfTree last = first;
            for (StatementTree next : program.after(first)) {
                if (!(next instanceof IfTree following) || endsInElse(last)) {
                    break;
                }
                joins.add(program.before(following, "else "));
                last = following;
            }
            return joins.isEmpty() ? Stream.empty() : Stream.of(new TrapSite("missing-else", first, List.of(), joins));
        });
    }

    private static boolean endsInElse(IfTree choice) {
        return choice.getElseStatement() instanceof IfTree next ? endsInElse(next) : choice.getElseStatement() != null;
    }
}
