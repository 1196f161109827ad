package etude.engine.vary.statement;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.ValueCode;
import org.jspecify.annotations.Nullable;

/** A statement in a loop is done only when a value that it works with is positive: {@code if (share > 0) add(share);}. */
public final class AddedGuard extends EditKind {
    private static final int MOST_VALUES = 8;

    @Override
    public @Nullable Void visitExpressionStatement(ExpressionStatementTree node, EditSite site) {
        if (site.isInLoop()
                && (site.parent() instanceof BlockTree || site.isABody())
                && node.getExpression() instanceof MethodInvocationTree) {
            site.surroundings()
                    .values()
                    .filter(ValueCode::isWhole)
                    .limit(MOST_VALUES)
                    .forEach(value -> site.replace(0.34, "if (" + value.text() + " > 0) " + site.textOf(node)));
        }
        return null;
    }
}
