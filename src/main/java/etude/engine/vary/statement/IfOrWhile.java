package etude.engine.vary.statement;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.TextSpan;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An {@code if} becomes a {@code while}; a {@code while} becomes an {@code if}, or a {@code do}. */
public final class IfOrWhile extends EditKind {
    private static final double LIKELIHOOD = 0.85;

    @Override
    public @Nullable Void visitIf(IfTree node, EditSite site) {
        if (node.getElseStatement() == null && Syntax.within(node).noneMatch(Syntax::isJump)) {
            site.replace(LIKELIHOOD, keyword(node, "if", site), "while");
        }
        return null;
    }

    @Override
    public @Nullable Void visitWhileLoop(WhileLoopTree node, EditSite site) {
        if (site.tree().isConstant(node.getCondition())) {
            return null;
        }
        site.replace(LIKELIHOOD, keyword(node, "while", site), "if");
        if (node.getStatement() instanceof BlockTree) {
            site.replaceAll(
                    0.6,
                    Map.of(
                            new TextSpan(site.tree().start(node), site.tree().end(node.getCondition())),
                            "do",
                            TextSpan.at(site.tree().end(node)),
                            " while " + site.textOf(node.getCondition()) + ";"));
        }
        return null;
    }

    private static TextSpan keyword(Tree node, String word, EditSite site) {
        return new TextSpan(site.tree().start(node), site.tree().start(node) + word.length());
    }
}
