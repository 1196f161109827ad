package etude.engine.vary.statement;

import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Syntax;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/** A block in a loop ends with a forgotten update: {@code i++}, {@code run = 0} or {@code left -= share}. */
public final class AddedUpdate extends EditKind {
    private static final int MOST_VARIABLES = 6;

    @Override
    protected void visitAny(Tree node, EditSite site) {
        if (!site.endsItsBlock() || !site.isInLoop()) {
            return;
        }
        Set<Element> inLoop = site.program()
                .variablesIn(site.ancestors().filter(Syntax::isLoop).findFirst().orElseThrow());
        List<VariableElement> near = Stream.concat(
                        site.surroundings().wholeVariables().filter(inLoop::contains),
                        Stream.ofNullable(site.tree().elementOf(node))
                                .filter(VariableElement.class::isInstance)
                                .map(VariableElement.class::cast))
                .toList();
        List<VariableElement> latest = near.subList(Math.max(0, near.size() - MOST_VARIABLES), near.size());
        for (VariableElement target : latest) {
            if (mayChange(target, site)) {
                Stream.of("++;", "--;", " = 0;", " = 1;").forEach(change -> site.append(0.42, target + change));
                for (VariableElement source : latest) {
                    if (!source.equals(target)) {
                        Stream.of(" -= ", " += ", " = ")
                                .forEach(sign -> site.append(0.32, target + sign + source + ";"));
                    }
                }
            }
        }
    }

    /** One that is never reassigned may be just the one whose update is missing, unless a lambda captures it. */
    private static boolean mayChange(VariableElement variable, EditSite site) {
        return !variable.getModifiers().contains(Modifier.FINAL)
                && (site.program().isReassigned(variable)
                        || (variable.getKind() == ElementKind.LOCAL_VARIABLE
                                && !site.program().isCaptured(variable)));
    }
}
