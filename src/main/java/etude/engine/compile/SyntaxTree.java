package etude.engine.compile;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import etude.engine.source.Lexer;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A compiled text's trees, one for each of its files, with their types. Positions and lines are those of the whole text. */
public record SyntaxTree(String text, List<CompilationUnitTree> units, Trees trees, javax.lang.model.util.Types types) {
    public int start(Tree tree) {
        return isUnwrittenClass(tree)
                ? writtenMembersOf(tree).mapToInt(this::start).min().orElse(0)
                : javacStart(tree);
    }

    /** Negative for what the compiler made up, such as a default constructor. */
    public int end(Tree tree) {
        return isUnwrittenClass(tree)
                ? writtenMembersOf(tree).mapToInt(this::end).max().orElse(-1)
                : javacEnd(tree);
    }

    /** Java 25 puts a class around loose methods. It has no text of its own, and so is taken to span its members. */
    public boolean isUnwrittenClass(Tree tree) {
        return tree instanceof ClassTree
                && javacEnd(tree) < 0
                && units.stream().anyMatch(unit -> unit.getTypeDecls().contains(tree));
    }

    private Stream<? extends Tree> writtenMembersOf(Tree type) {
        return ((ClassTree) type).getMembers().stream().filter(member -> end(member) >= 0);
    }

    private int javacStart(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(units.get(0), tree);
    }

    private int javacEnd(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unitAt(javacStart(tree)), tree);
    }

    public String textOf(Tree tree) {
        return text.substring(start(tree), end(tree));
    }

    public int lineOf(int position) {
        return (int) unitAt(position).getLineMap().getLineNumber(position);
    }

    /** The file in which a position lies. */
    public CompilationUnitTree unitAt(int position) {
        int index = units.size() - 1;
        while (index > 0 && start(units.get(index)) > position) {
            index--;
        }
        return units.get(index);
    }

    /** Not the true path, but enough for javac to tell a type or an element. */
    private TreePath pathTo(Tree tree) {
        return new TreePath(new TreePath(unitAt(start(tree))), tree);
    }

    public TypeMirror typeOf(Tree tree) {
        TypeMirror type = trees.getTypeMirror(pathTo(tree));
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
        return trees.getElement(pathTo(tree));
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
