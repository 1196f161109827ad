package etude.engine.vary.statement;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Replacement;
import etude.engine.vary.edit.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A loop stores a group only when the next one begins, so the branch that stores is done once more after the loop. */
public final class LastGroup extends EditKind {
    private static final double LIKELIHOOD = 0.56;

    @Override
    public @Nullable Void visitForLoop(ForLoopTree loop, EditSite site) {
        if (loop.getCondition() instanceof BinaryTree test
                && test.getKind() == Tree.Kind.LESS_THAN
                && test.getLeftOperand() instanceof IdentifierTree counter) {
            String end = site.textOf(test.getRightOperand(), Precedence.PREFIX);
            offerBranchesOf(loop.getStatement(), store -> withValue(store, counter, end, site), site);
        }
        return null;
    }

    @Override
    public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, EditSite site) {
        offerBranchesOf(loop.getStatement(), site::textOf, site);
        return null;
    }

    private static void offerBranchesOf(StatementTree body, Function<Tree, String> afterLoop, EditSite site) {
        Syntax.childrenOf(body).stream()
                .flatMap(statement -> statement instanceof IfTree test
                        ? Stream.of(test.getThenStatement(), test.getElseStatement())
                        : Stream.empty())
                .filter(BlockTree.class::isInstance)
                .map(branch -> storesOf((BlockTree) branch))
                .filter(stores -> !stores.isEmpty())
                .forEach(stores -> site.append(
                        LIKELIHOOD,
                        stores.stream()
                                .map(afterLoop.andThen(Replacement::onOneLine))
                                .collect(Collectors.joining(Replacement.SOFT_BREAK))));
    }

    /** The statements up to the first plain assignment to a variable, which starts the next group. */
    private static List<? extends StatementTree> storesOf(BlockTree branch) {
        return branch.getStatements().stream()
                .takeWhile(statement -> statement instanceof ExpressionStatementTree line
                        && !(line.getExpression() instanceof AssignmentTree plain
                                && plain.getVariable() instanceof IdentifierTree))
                .toList();
    }

    private static String withValue(Tree store, IdentifierTree counter, String value, EditSite site) {
        List<Replacement> uses = Syntax.within(store)
                .filter(part ->
                        part instanceof IdentifierTree name && name.getName().equals(counter.getName()))
                .map(use -> new Replacement(site.spanOf(use), value, Optional.empty()))
                .toList();
        return Replacement.applyAll(uses, site.tree().text(), site.spanOf(store));
    }
}
