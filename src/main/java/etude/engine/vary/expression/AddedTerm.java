package etude.engine.vary.expression;

import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.ValueCode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** A value gains a variable that it forgot: {@code right} becomes {@code right - left}, or {@code to} becomes {@code to % m}. */
public final class AddedTerm extends EditKind {
    private static final int MOST_TERMS = 8;

    @Override
    protected void visitAny(Tree node, EditSite site) {
        boolean isStored = site.isWholeValue() && !(site.parent() instanceof NewArrayTree);
        if (!(isStored || site.isCompared()) || !site.isWhole(node) || node instanceof LiteralTree) {
            return;
        }
        // A value is best mended where it gets its name.
        double likelihood =
                site.parent() instanceof VariableTree ? 0.44 : site.isCompared() || site.isIndex() ? 0.28 : 0.36;
        boolean mayBeLong = site.is(TypeKind.LONG, node) || site.parent() instanceof CompoundAssignmentTree;
        Set<Element> named = site.program().variablesIn(node);
        List<VariableElement> terms = site.surroundings()
                .wholeVariables()
                .filter(variable ->
                        !named.contains(variable) && ValueCode.of(variable).suits(mayBeLong ? "long" : "int"))
                .toList();
        for (VariableElement term : terms.subList(Math.max(0, terms.size() - MOST_TERMS), terms.size())) {
            // What was worked out and never used was most likely meant to be.
            double chance = site.program().isRead(term) ? likelihood : 0.61;
            site.replace(chance, site.textOf(node, Precedence.SUM) + " + " + term, Precedence.SUM);
            site.replace(chance, site.textOf(node, Precedence.SUM) + " - " + term, Precedence.SUM);
            if (!site.program().isReassigned(term) && !site.isCompared()) {
                site.replace(chance, site.textOf(node, Precedence.PRODUCT) + " % " + term, Precedence.PRODUCT);
                site.replace(chance, site.textOf(node, Precedence.PRODUCT) + " * " + term, Precedence.PRODUCT);
            }
        }
        if (site.parent() instanceof CompoundAssignmentTree || site.parent() instanceof VariableTree) {
            Stream.of(2, 3)
                    .forEach(factor -> site.replace(
                            0.33, factor + " * " + site.textOf(node, Precedence.PRODUCT), Precedence.PRODUCT));
        }
    }
}
