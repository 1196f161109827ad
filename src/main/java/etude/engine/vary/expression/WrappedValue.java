package etude.engine.vary.expression;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.ValueCode;
import java.util.Comparator;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** A value goes through a call that it lacked, such as {@code Math.abs}, {@code Math.max} or {@code Arrays.copyOf}. */
public final class WrappedValue extends EditKind {
    private static final double RARE = 0.3;

    @Override
    protected void visitAny(Tree node, EditSite site) {
        if (!site.isWholeValue() || node instanceof LiteralTree) {
            return;
        }
        String text = site.textOf(node);
        if (site.is(TypeKind.DOUBLE, node)) {
            site.replace(0.8, "(long) " + site.textOf(node, Precedence.PREFIX));
            site.replace(0.44, "Math.round(" + text + ")");
        }
        if (site.isNumber(node)) {
            wrapNumber(node, text, site);
        } else if (site.tree().typeOf(node).getKind() == TypeKind.ARRAY && node instanceof IdentifierTree) {
            cutToSize(text, site);
        } else if (site.typeOf(node).startsWith(Comparator.class.getName())) {
            site.replace(
                    0.8,
                    node instanceof MethodInvocationTree
                            ? text + ".reversed()"
                            : "java.util.Collections.reverseOrder(" + text + ")");
            site.replace(0.79, "java.util.Collections.reverseOrder(" + text + ")");
        }
    }

    private static void wrapNumber(Tree node, String text, EditSite site) {
        if (node.getKind() == Tree.Kind.MINUS || node.getKind() == Tree.Kind.REMAINDER) {
            site.replace(RARE, "Math.abs(" + text + ")");
            site.replace(RARE, "Math.max(0, " + text + ")");
        }
        if (site.parent() instanceof AssignmentTree plain && !site.program().assignsLate(plain)) {
            Stream.of("min", "max")
                    .forEach(name -> site.replace(
                            RARE, "Math." + name + "(" + site.textOf(plain.getVariable()) + ", " + text + ")"));
        }
        roundUp(RARE, node, site);
        if (node instanceof BinaryTree sum
                && node.getKind() == Tree.Kind.PLUS
                && site.textOf(sum.getRightOperand()).equals("1")) {
            // Likelier than a sum that starts from -1, which mends a / b + 1 too, on an innocent line.
            roundUp(0.86, sum.getLeftOperand(), site);
        }
        if (Syntax.calledName(site.parent()).equals("remove") && site.is(TypeKind.INT, node)) {
            site.replace(0.8, "Integer.valueOf(" + text + ")");
        }
        if (node instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof MemberSelectTree select
                && Syntax.calledName(node).equals("nextInt")
                && site.program().calls("nextLine")) {
            site.replace(RARE, "Integer.parseInt(" + site.textOf(select.getExpression()) + ".nextLine().trim())");
        }
    }

    private static void roundUp(double likelihood, Tree node, EditSite site) {
        if (node instanceof BinaryTree quotient && node.getKind() == Tree.Kind.DIVIDE && site.isWhole(node)) {
            String divisor = site.textOf(quotient.getRightOperand());
            site.replace(
                    likelihood, "(" + site.textOf(quotient.getLeftOperand()) + " + " + divisor + " - 1) / " + divisor);
        }
    }

    private static void cutToSize(String array, EditSite site) {
        site.surroundings()
                .wholeVariables()
                .filter(size ->
                        site.program().isReassigned(size) && ValueCode.of(size).suits("int"))
                .flatMap(counter -> Stream.of(counter.toString(), counter + " + 1"))
                .forEach(size -> site.replace(
                        size.endsWith(" + 1") ? 0.5 : 0.6,
                        site.spanOf(site.node()),
                        "java.util.Arrays.copyOf(" + array + ", " + size + ")",
                        "cut to " + size));
    }
}
