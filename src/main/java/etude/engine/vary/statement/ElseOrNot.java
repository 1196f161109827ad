package etude.engine.vary.statement;

import com.sun.source.tree.IfTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.TextSpan;
import org.jspecify.annotations.Nullable;

/** An {@code if} after another becomes an {@code else if}, or an {@code else if} loses its {@code else}. */
public final class ElseOrNot extends EditKind {
    @Override
    public @Nullable Void visitIf(IfTree node, EditSite site) {
        if (node.getElseStatement() instanceof IfTree next) {
            TextSpan keyword = new TextSpan(
                    site.tree().operatorBetween(node.getThenStatement(), next),
                    site.tree().start(next));
            site.replace(
                    0.7,
                    keyword,
                    keyword.in(site.tree().text()).substring("else".length()).stripLeading());
        }
        int index = site.siblings().indexOf(node);
        if (index > 0 && site.siblings().get(index - 1) instanceof IfTree before && endsWithoutElse(before)) {
            TextSpan gap = new TextSpan(
                    /* start= */ site.tree().end(before), /* end= */ site.tree().start(node));
            site.replace(0.75, gap, gap.in(site.tree().text()) + "else ", "else");
        }
        return null;
    }

    private static boolean endsWithoutElse(IfTree chain) {
        return chain.getElseStatement() == null
                || (chain.getElseStatement() instanceof IfTree next && endsWithoutElse(next));
    }
}
