package etude.engine.vary.expression;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.ValueCode;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;

/**
 * A name, a number or an element becomes another value that is at hand: a variable, a length, or what the method looks
 * up elsewhere. An index {@code i} may also become {@code order[i]}.
 */
public final class OtherValue extends EditKind {
    private static final int MOST_VALUES = 14;

    @Override
    protected void visitAny(Tree node, EditSite site) {
        boolean isSimple = node instanceof LiteralTree
                || node instanceof ArrayAccessTree
                || ((node instanceof IdentifierTree || node instanceof MemberSelectTree)
                        && site.tree().elementOf(node) instanceof VariableElement);
        if (!isSimple || site.isTarget() || site.parent() instanceof MemberSelectTree) {
            return;
        }
        boolean standsAlone = site.isWholeValue() || site.isCompared();
        if (node instanceof LiteralTree && (!standsAlone || !site.isWhole(node))) {
            return;
        }
        String type = site.typeOf(node);
        site.surroundings()
                .values()
                .filter(value -> value.suits(site.parent() instanceof ReturnTree && site.isWhole(node) ? "long" : type))
                .limit(MOST_VALUES)
                .forEach(value -> site.replace(standsAlone ? 0.47 : 0.38, value.text(), value.precedence()));
        if (site.isWhole(node) && !(node instanceof LiteralTree)) {
            Stream.of("0", "1").forEach(number -> site.replace(0.3, number));
        }
        if (site.isIndex() && node instanceof IdentifierTree) {
            throughAnArray(site.textOf(node), site);
        }
    }

    private static void throughAnArray(String index, EditSite site) {
        for (VariableElement array : site.surroundings().variables()) {
            boolean isParameter = array.getKind() == ElementKind.PARAMETER;
            if (isParameter && ValueCode.of(array).suits("int[]")) {
                site.replace(0.4, array + "[" + index + "]");
                site.replace(0.4, array + "[" + index + "] - 1");
            }
        }
    }
}
