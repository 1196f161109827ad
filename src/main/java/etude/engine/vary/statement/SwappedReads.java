package etude.engine.vary.statement;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.engine.source.Lexer;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.TextSpan;
import java.util.Map;
import java.util.Optional;

/** Two values that are read one after the other change names: {@code int k = next(), n = next();} reads n first. */
public final class SwappedReads extends EditKind {
    @Override
    protected void visitAny(Tree node, EditSite site) {
        int next = site.siblings().indexOf(node) + 1;
        if (next == 0 || next == site.siblings().size()) {
            return;
        }
        Optional<Read> first = Read.of(node, site);
        Optional<Read> second = Read.of(site.siblings().get(next), site);
        if (first.isPresent() && second.isPresent() && first.get().call.equals(second.get().call)) {
            String text = site.tree().text();
            TextSpan one = first.get().target;
            TextSpan other = second.get().target;
            site.replaceAll(0.86, Map.of(one, other.in(text), other, one.in(text)));
        }
    }

    /** A statement that stores what a call gives. */
    private record Read(TextSpan target, String call) {
        static Optional<Read> of(Tree statement, EditSite site) {
            if (statement instanceof ExpressionStatementTree line
                    && line.getExpression() instanceof AssignmentTree plain
                    && plain.getExpression() instanceof MethodInvocationTree call) {
                return Optional.of(new Read(site.spanOf(plain.getVariable()), site.textOf(call)));
            }
            if (statement instanceof VariableTree variable
                    && variable.getInitializer() instanceof MethodInvocationTree call) {
                int start = site.tree().start(variable);
                return Lexer.code(new TextSpan(start, site.tree().start(call))
                                .in(site.tree().text()))
                        .stream()
                        .filter(token -> token.is(variable.getName().toString()))
                        .reduce((earlier, last) -> last)
                        .map(name ->
                                new Read(new TextSpan(start + name.start(), start + name.end()), site.textOf(call)));
            }
            return Optional.empty();
        }
    }
}
