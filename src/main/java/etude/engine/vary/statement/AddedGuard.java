package etude.engine.vary.statement;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.ValueCode;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement in a loop is done only when a value that it works with is positive: {@code if (share > 0) add(share);}. */
public final class AddedGuard extends EditKind {
    private static final double LIKELIHOOD = 0.34;
    private static final int MOST_VALUES = 8;
    private static final int COLUMNS = 3;

    @Override
    public @Nullable Void visitExpressionStatement(ExpressionStatementTree node, EditSite site) {
        if (!site.isInLoop()
                || !(site.parent() instanceof BlockTree || site.isABody())
                || !(node.getExpression() instanceof MethodInvocationTree)) {
            return null;
        }
        // Where an if already guards just this statement, a person would add to its condition.
        Optional<Tree> test = site.ancestors()
                .skip(site.siblings().size() == 1 ? 1 : 0)
                .findFirst()
                .filter(owner -> owner instanceof IfTree guard && guard.getElseStatement() == null)
                .flatMap(Syntax::conditionOf);
        Stream.concat(
                        site.surroundings()
                                .values()
                                .filter(ValueCode::isWhole)
                                .limit(MOST_VALUES)
                                .map(ValueCode::text),
                        columnsOfRowsIn(node, site))
                .distinct()
                .forEach(value -> test.ifPresentOrElse(
                        old -> site.replace(
                                LIKELIHOOD,
                                site.spanOf(old),
                                site.textOf(old, Precedence.AND) + " && " + value + " > 0"),
                        () -> site.replace(LIKELIHOOD, "if (" + value + " > 0) " + site.textOf(node))));
        return null;
    }

    /** Beside {@code row[0]}, the row's other columns. */
    private static Stream<String> columnsOfRowsIn(Tree statement, EditSite site) {
        return Syntax.within(statement)
                .flatMap(part -> part instanceof ArrayAccessTree element
                                && element.getIndex() instanceof LiteralTree
                                && site.isWhole(element)
                        ? IntStream.range(0, COLUMNS)
                                .mapToObj(column -> site.textOf(element.getExpression()) + "[" + column + "]")
                        : Stream.empty());
    }
}
