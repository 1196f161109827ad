package etude.engine.vary.statement;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Syntax;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/** An array or a list is sorted once it is filled, or before a loop reads it. */
public final class AddedSort extends EditKind {
    private static final double LIKELIHOOD = 0.64;
    private static final Set<String> ARRAYS =
            Set.of("int[]", "long[]", "char[]", "double[]", "java.lang.Integer[]", "java.lang.Long[]");
    private static final Set<String> LISTS = Set.of("java.util.List", "java.util.ArrayList");

    @Override
    protected void visitAny(Tree node, EditSite site) {
        if (!(site.parent() instanceof BlockTree) || Syntax.isJump(node)) {
            return;
        }
        if (node instanceof VariableTree declared
                && declared.getInitializer() != null
                && !isEmpty(declared.getInitializer())
                && site.tree().elementOf(node) instanceof VariableElement variable) {
            sorting(variable, site).ifPresent(sort -> site.append(LIKELIHOOD, sort));
        }
        int next = site.siblings().indexOf(node) + 1;
        Set<Element> readNext =
                next < site.siblings().size() && Syntax.isLoop(site.siblings().get(next))
                        ? site.program().variablesIn(site.siblings().get(next))
                        : Set.of();
        for (VariableElement variable : site.surroundings().variables()) {
            if (Syntax.isLoop(node) && site.program().variablesIn(node).contains(variable)) {
                sorting(variable, site).ifPresent(sort -> site.append(LIKELIHOOD, sort));
            } else if (readNext.contains(variable) && variable.getKind() == ElementKind.PARAMETER) {
                sorting(variable, site).ifPresent(sort -> site.append(LIKELIHOOD - 0.005, sort));
            }
        }
    }

    private static boolean isEmpty(Tree value) {
        return (value instanceof NewArrayTree array && array.getInitializers() == null)
                || (value instanceof NewClassTree created
                        && created.getArguments().isEmpty());
    }

    private static Optional<String> sorting(VariableElement variable, EditSite site) {
        if (ARRAYS.contains(variable.asType().toString())) {
            return Optional.of("java.util.Arrays.sort(" + variable + ");");
        }
        String byFirstColumn = "(row, next) -> Integer.compare(row[0], next[0]));";
        if (variable.asType().toString().equals("int[][]")) {
            return Optional.of("java.util.Arrays.sort(" + variable + ", " + byFirstColumn);
        }
        if (LISTS.stream().anyMatch(list -> variable.asType().toString().equals(list + "<int[]>"))) {
            return Optional.of(variable + ".sort(" + byFirstColumn);
        }
        boolean holdsPlainValues = variable.asType() instanceof DeclaredType type
                && LISTS.contains(site.tree().types().erasure(type).toString())
                && type.getTypeArguments().stream()
                        .allMatch(item -> item.toString().startsWith("java.lang."));
        return holdsPlainValues ? Optional.of("java.util.Collections.sort(" + variable + ");") : Optional.empty();
    }
}
