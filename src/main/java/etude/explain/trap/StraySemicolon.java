package etude.explain.trap;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;

/** {@code if (x > 0); y++;} */
public final class StraySemicolon implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(StatementTree.class)
                .flatMap(header -> ProgramTree.bodyOf(header)
                        .filter(body -> body instanceof EmptyStatementTree && looksLikeItsBody(program, header))
                        .map(semicolon -> TrapSite.of("stray-semicolon", header, program.replace(semicolon, " "))
                                .saying(ProgramTree.keywordOf(header)))
                        .stream());
    }

    /** A loop that does all its work in its header is followed by a statement at its own indent. */
    private static boolean looksLikeItsBody(ProgramTree program, Tree header) {
        return program.after(header).stream()
                .limit(1)
                .anyMatch(next -> header instanceof IfTree
                        || next instanceof BlockTree
                        || program.lineOf(next) == program.lineOf(header)
                        || program.indentOf(next) > program.indentOf(header));
    }
}
