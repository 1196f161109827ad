package etude.engine.compile;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import etude.engine.source.Lexer;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A compiled text's tree, with its types and positions. */
public record SyntaxTree(String text, CompilationUnitTree unit, Trees trees, javax.lang.model.util.Types types) {
    public int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    /** Negative for what the compiler made up, such as a default constructor. */
    public int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    public String textOf(Tree tree) {
        return text.substring(start(tree), end(tree));
    }

    public int lineOf(int position) {
        return (int) unit.getLineMap().getLineNumber(position);
    }

    public TypeMirror typeOf(Tree tree) {
        TypeMirror type = trees.getTypeMirror(new TreePath(new TreePath(unit), tree));
        return type == null ? types.getNoType(TypeKind.NONE) : type;
    }

    /** The kind of an expression's type, unboxed if it can be. */
    public TypeKind unboxedKindOf(Tree tree) {
        TypeMirror type = types.erasure(typeOf(tree));
        return type.toString().matches("java\\.lang\\.(Integer|Long|Short|Byte|Character|Double|Float|Boolean)")
                ? types.unboxedType(type).getKind()
                : type.getKind();
    }

    public @Nullable Element elementOf(Tree tree) {
        return trees.getElement(new TreePath(new TreePath(unit), tree));
    }

    /** Where the operator between two operands starts, past any comment. */
    public int operatorBetween(Tree left, Tree right) {
        return end(left)
                + Lexer.code(text.substring(end(left), start(right))).get(0).start();
    }

    /** Whether javac may fold it, so that a change to its form could change what compiles. */
    public boolean isConstant(Tree tree) {
        if (tree instanceof BinaryTree binary) {
            return isConstant(binary.getLeftOperand()) && isConstant(binary.getRightOperand());
        }
        Tree inner = tree instanceof ParenthesizedTree brackets
                ? brackets.getExpression()
                : tree instanceof UnaryTree unary
                        ? unary.getExpression()
                        : tree instanceof TypeCastTree cast ? cast.getExpression() : null;
        return inner != null
                ? isConstant(inner)
                : tree instanceof LiteralTree
                        || (elementOf(tree) instanceof VariableElement variable && variable.getConstantValue() != null);
    }
}
