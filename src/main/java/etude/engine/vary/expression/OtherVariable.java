package etude.engine.vary.expression;

import com.sun.source.tree.IdentifierTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.ProgramFacts;
import etude.engine.vary.edit.ValueCode;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** A variable becomes another of its type; an {@code int} may also stand for a {@code long}. */
public final class OtherVariable extends EditKind {
    @Override
    public @Nullable Void visitIdentifier(IdentifierTree node, EditSite site) {
        ProgramFacts program = site.program();
        if (!(site.tree().elementOf(node) instanceof VariableElement used)
                || (site.isTarget() && program.isAssignedLate(used))) {
            return null;
        }
        for (VariableElement other : site.surroundings().variables()) {
            if (ValueCode.of(other).suits(used.asType().toString())
                    && (!site.isTarget() || program.isReassigned(other))) {
                // What was worked out and never used was most likely meant to be.
                site.replace(program.isRead(other) ? 0.62 : 0.67, other.toString());
            }
        }
        return null;
    }
}
