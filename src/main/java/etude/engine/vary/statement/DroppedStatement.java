package etude.engine.vary.statement;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Syntax;

/** A statement goes. */
public final class DroppedStatement extends EditKind {
    @Override
    protected void visitAny(Tree node, EditSite site) {
        boolean isNeeded = node instanceof VariableTree
                || node instanceof ClassTree
                || node instanceof ThrowTree
                || node instanceof YieldTree
                || (node instanceof ReturnTree result && result.getExpression() != null);
        if (site.parent() instanceof BlockTree && !isNeeded && !site.program().assignsLate(node)) {
            site.replace(Syntax.isLoop(node) ? 0.35 : 0.63, "");
        }
    }
}
