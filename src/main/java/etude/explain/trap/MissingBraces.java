package etude.explain.trap;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import etude.engine.source.Lexer;
import etude.engine.source.Token;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Two statements are laid out as the body of an {@code if} or a loop that has no braces. */
public final class MissingBraces implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(StatementTree.class)
                .flatMap(header -> lastBodyOf(header)
                        .filter(body -> !(body instanceof BlockTree || body instanceof EmptyStatementTree))
                        .filter(body -> program.startsItsLine(header))
                        .flatMap(body -> program.after(header).stream()
                                .takeWhile(next -> program.lineOf(next) == program.lineOf(body)
                                        || program.indentOf(next) > program.indentOf(header))
                                .reduce((first, last) -> last)
                                .map(last -> TrapSite.of(
                                                "missing-braces",
                                                header,
                                                opening(program, header, body),
                                                program.behind(last, " }"))
                                        .saying(
                                                header instanceof IfTree choice && choice.getElseStatement() != null
                                                        ? "if … else"
                                                        : ProgramTree.keywordOf(header))))
                        .stream());
    }

    /** The brace goes at the end of the header's own line. */
    private static TrapSite.TextChange opening(ProgramTree program, StatementTree header, StatementTree body) {
        List<Token> before = Lexer.code(program.text().substring(program.start(header), program.start(body)));
        int at = program.start(header) + before.get(before.size() - 1).end();
        return new TrapSite.TextChange(at, at, " {");
    }

    private static Optional<StatementTree> lastBodyOf(StatementTree header) {
        return header instanceof IfTree choice && choice.getElseStatement() != null
                ? choice.getElseStatement() instanceof IfTree next
                        ? lastBodyOf(next)
                        : Optional.of(choice.getElseStatement())
                : ProgramTree.bodyOf(header);
    }
}
