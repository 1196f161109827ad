package etude.engine.vary.statement;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.TextSpan;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** A statement changes places with the next, leaves its block, or joins the block before it. */
public final class MovedStatement extends EditKind {
    private static final double LIKELIHOOD = 0.625;

    @Override
    public @Nullable Void visitExpressionStatement(ExpressionStatementTree node, EditSite site) {
        if (!(site.parent() instanceof BlockTree) || site.program().assignsLate(node)) {
            return null;
        }
        List<? extends StatementTree> all = site.siblings();
        int index = all.indexOf(node);
        if (index + 1 < all.size() && site.isInLoop() && shareAVariable(node, all.get(index + 1), site)) {
            moveAfter(all.get(index + 1), site);
        }
        if (index + 1 == all.size() && index > 0) {
            blockOwner(site).ifPresent(owner -> moveAfter(owner, site));
        }
        if (index > 0 && site.tree().end(all.get(index - 1)) >= 0) {
            Tree before = all.get(index - 1);
            Tree body = before instanceof IfTree branch
                    ? branch.getThenStatement()
                    : Syntax.bodyOf(before).orElse(null);
            if (body instanceof BlockTree block && !block.getStatements().isEmpty()) {
                moveAfter(block.getStatements().get(block.getStatements().size() - 1), site);
            }
            if (site.isInLoop() && !(before instanceof ExpressionStatementTree) && shareAVariable(node, before, site)) {
                moveBefore(before, site);
            }
        }
        return null;
    }

    /** The last statement of a branch may belong after it, and then fails just where the branch is not taken. */
    @Override
    public @Nullable Void visitIf(IfTree node, EditSite site) {
        if (site.parent() instanceof BlockTree
                && node.getElseStatement() == null
                && node.getThenStatement() instanceof BlockTree block
                && block.getStatements().size() > 1
                && block.getStatements().get(block.getStatements().size() - 1) instanceof ExpressionStatementTree last
                && !site.program().assignsLate(last)) {
            site.replaceAll(
                    LIKELIHOOD,
                    Map.of(
                            site.spanOf(last),
                            "",
                            TextSpan.at(site.tree().end(node)),
                            site.lineBreakAt(node) + site.textOf(last)));
        }
        return null;
    }

    /** A variable that is declared in a loop forgets its value at each turn. */
    @Override
    public @Nullable Void visitVariable(VariableTree node, EditSite site) {
        if (site.parent() instanceof BlockTree
                && node.getInitializer() != null
                && site.program().isReassigned(site.tree().elementOf(node))
                && site.program().variablesIn(node.getInitializer()).stream()
                        .allMatch(used -> used.getKind() == ElementKind.PARAMETER)
                && site.siblings().stream()
                        .noneMatch(other -> other != node
                                && site.tree().start(other) == site.tree().start(node))) {
            blockOwner(site).filter(Syntax::isLoop).ifPresent(loop -> moveBefore(loop, site));
        }
        return null;
    }

    /** A {@code return} that ends a loop's body ends the loop at its first turn, and belongs in place of the one after it. */
    @Override
    public @Nullable Void visitReturn(ReturnTree node, EditSite site) {
        Optional<Tree> loop = Optional.of(site.parent())
                .filter(BlockTree.class::isInstance)
                .flatMap(block -> blockOwner(site))
                .filter(Syntax::isLoop);
        if (loop.isPresent() && node.getExpression() != null) {
            BlockTree outer = (BlockTree) site.ancestors().skip(2).findFirst().orElseThrow();
            Tree last = outer.getStatements().get(outer.getStatements().size() - 1);
            if (last instanceof ReturnTree) {
                site.replaceAll(
                        LIKELIHOOD, Map.of(site.spanOf(node), "", site.spanOf(last), site.textOf(node)), loop.get());
            }
        }
        return null;
    }

    /** The loop or the {@code if} to which the statement's block belongs, if that stands in a block itself. */
    private static Optional<Tree> blockOwner(EditSite site) {
        TreePath owner = site.path().getParentPath().getParentPath();
        return Optional.of(owner.getLeaf())
                .filter(tree -> (tree instanceof IfTree || Syntax.isLoop(tree))
                        && owner.getParentPath().getLeaf() instanceof BlockTree);
    }

    private static boolean shareAVariable(Tree one, Tree other, EditSite site) {
        return !Syntax.isJump(other)
                && !Collections.disjoint(
                        site.program().variablesIn(one), site.program().variablesIn(other));
    }

    private static void moveAfter(Tree other, EditSite site) {
        move(site.tree().end(other), site.lineBreakAt(other) + site.textOf(site.node()), other, site);
    }

    private static void moveBefore(Tree other, EditSite site) {
        move(site.tree().start(other), site.textOf(site.node()) + site.lineBreakAt(other), other, site);
    }

    private static void move(int position, String text, Tree other, EditSite site) {
        site.replaceAll(LIKELIHOOD, Map.of(site.spanOf(site.node()), "", TextSpan.at(position), text), other);
    }
}
