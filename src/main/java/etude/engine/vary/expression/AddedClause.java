package etude.engine.vary.expression;

import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** A condition is negated, or gains a test of a bound: {@code a[i] > 0} becomes {@code i < n && a[i] > 0}. */
public final class AddedClause extends EditKind {
    private static final double LIKELIHOOD = 0.35;
    private static final int MOST_COUNTERS = 3;
    private static final int MOST_BOUNDS = 4;

    @Override
    protected void visitAny(Tree node, EditSite site) {
        if (!site.isCondition()) {
            return;
        }
        if (!Set.of(Precedence.RELATION, Precedence.EQUALITY, Precedence.PREFIX).contains(Precedence.of(node))) {
            site.replace(0.55, "!" + site.textOf(node, Precedence.PREFIX));
        }
        Set<Element> inCondition = site.program().variablesIn(node);
        Set<Element> inStatement = site.program().variablesIn(site.owner());
        List<VariableElement> whole = site.surroundings().wholeVariables().toList();
        List<String> bounds = Stream.concat(
                        whole.stream()
                                .skip(Math.max(0, whole.size() - MOST_BOUNDS))
                                .map(Element::toString),
                        inCondition.stream()
                                .filter(variable -> variable.asType().getKind() == TypeKind.ARRAY)
                                .map(array -> array + ".length"))
                .toList();
        whole.stream()
                .filter(inStatement::contains)
                .sorted(Comparator.comparing(variable -> !inCondition.contains(variable)))
                .limit(MOST_COUNTERS)
                .forEach(counter -> addTestsOf(counter.toString(), bounds, site));
    }

    private static void addTestsOf(String counter, List<String> bounds, EditSite site) {
        String and = " && " + site.textOf(site.node(), Precedence.AND);
        String or = " || " + site.textOf(site.node(), Precedence.OR);
        Stream.of(" > 0" + and, " >= 0" + and, " != 0" + and, " == 0" + or)
                .forEach(test -> site.replace(LIKELIHOOD, counter + test));
        for (String bound : bounds) {
            if (!bound.equals(counter)) {
                site.replace(LIKELIHOOD, counter + " < " + bound + and);
                site.replace(LIKELIHOOD, counter + " == " + bound + or);
            }
        }
    }
}
