package etude.engine.vary.edit;

import com.sun.source.tree.Tree;
import com.sun.source.util.SimpleTreeVisitor;
import org.jspecify.annotations.Nullable;

/**
 * One kind of edit. It is shown every node of the program that runs, and offers its edits to that node's site, each
 * with how likely a person is to mean it, from 0 to 1.
 */
public abstract class EditKind extends SimpleTreeVisitor<@Nullable Void, EditSite> {
    /** Whether its edits only show that a line matters, so that none is ever offered as a repair. */
    public boolean isOnlyEvidence() {
        return false;
    }

    /** What a kind does with a node, for those that do not ask what kind of node it is. */
    protected void visitAny(Tree node, EditSite site) {}

    @Override
    protected final @Nullable Void defaultAction(Tree node, EditSite site) {
        visitAny(node, site);
        return null;
    }
}
