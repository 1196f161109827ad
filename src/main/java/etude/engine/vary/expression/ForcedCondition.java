package etude.engine.vary.expression;

import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;

/** A condition is made always true, or always false. If that mends an input, the condition matters. */
public final class ForcedCondition extends EditKind {
    private static final double LIKELIHOOD = 0.4;

    @Override
    public boolean isOnlyEvidence() {
        return true;
    }

    /** Not the bare words, which would make the code behind them unreachable. */
    @Override
    protected void visitAny(Tree node, EditSite site) {
        if (site.isCondition()) {
            site.replace(LIKELIHOOD, "Boolean.TRUE || " + site.textOf(node, Precedence.OR));
            site.replace(LIKELIHOOD, "Boolean.FALSE && " + site.textOf(node, Precedence.AND));
        }
    }
}
