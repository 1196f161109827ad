package etude.engine.vary.statement;

import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** {@code break} and {@code continue} stand for each other, and a branch gains one of them, or a {@code return}. */
public final class OtherJump extends EditKind {
    private static final double ADDED = 0.42;

    @Override
    public @Nullable Void visitBreak(BreakTree node, EditSite site) {
        if (node.getLabel() == null && site.isInLoop()) {
            site.replace(0.48, "continue;");
        }
        return null;
    }

    @Override
    public @Nullable Void visitContinue(ContinueTree node, EditSite site) {
        if (node.getLabel() == null) {
            site.replace(0.48, "break;");
        }
        return null;
    }

    @Override
    public @Nullable Void visitIf(IfTree node, EditSite site) {
        if (site.isInLoop() && node.getElseStatement() == null) {
            site.replace(ADDED, site.textOf(node) + " else break;");
        }
        return null;
    }

    @Override
    public @Nullable Void visitExpressionStatement(ExpressionStatementTree node, EditSite site) {
        if (site.endsItsBlock() && site.ancestors().limit(2).anyMatch(IfTree.class::isInstance)) {
            if (site.isInLoop()) {
                site.append(ADDED, "break;");
                site.append(ADDED, "continue;");
            }
            if (site.ancestors()
                    .filter(MethodTree.class::isInstance)
                    .limit(1)
                    .anyMatch(method -> ((MethodTree) method).getReturnType() instanceof PrimitiveTypeTree type
                            && type.getPrimitiveTypeKind() == TypeKind.VOID)) {
                site.append(ADDED, "return;");
            }
        }
        return null;
    }
}
