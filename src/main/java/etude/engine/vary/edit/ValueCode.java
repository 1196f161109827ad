package etude.engine.vary.edit;

import com.sun.source.tree.Tree;
import etude.engine.compile.SyntaxTree;
import java.util.Locale;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** An expression that an edit may write, with its type as Java spells it. */
public record ValueCode(String text, Precedence precedence, String type) {
    public static ValueCode of(VariableElement variable) {
        return new ValueCode(
                variable.getSimpleName().toString(),
                Precedence.NAME,
                variable.asType().toString());
    }

    public static ValueCode of(SyntaxTree tree, Tree node) {
        return new ValueCode(Replacement.onOneLine(tree.textOf(node)), Precedence.of(node), typeOf(tree, node));
    }

    /** A boxed number counts as its primitive. */
    public static String typeOf(SyntaxTree tree, Tree node) {
        TypeKind kind = tree.unboxedKindOf(node);
        return kind.isPrimitive()
                ? kind.name().toLowerCase(Locale.ROOT)
                : tree.typeOf(node).toString();
    }

    public boolean isWhole() {
        return type.equals("int") || type.equals("long");
    }

    /** Whether it can stand for a value of that type. */
    public boolean suits(String wanted) {
        return type.equals(wanted) || (type.equals("int") && wanted.equals("long"));
    }

    public String fit(Precedence needed) {
        return precedence.fit(text, needed);
    }
}
