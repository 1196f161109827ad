package etude.engine.vary.model;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import etude.engine.compile.SyntaxTree;
import etude.engine.vary.edit.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What a program does with each of its variables, as a set of marks such as "index" or "GREATER_THAN_EQUAL 2".
 * Variables of two programs that share many marks probably play the same part.
 */
final class VariableUses {
    private final SyntaxTree tree;
    private final Map<Element, Set<String>> marks = new HashMap<>();

    VariableUses(SyntaxTree tree) {
        this.tree = tree;
        for (CompilationUnitTree unit : tree.units()) {
            new TreePathScanner<@Nullable Void, @Nullable Void>() {
                @Override
                public @Nullable Void visitVariable(VariableTree node, @Nullable Void unused) {
                    mark(
                            node,
                            declaration(node, getCurrentPath().getParentPath().getLeaf()));
                    return super.visitVariable(node, null);
                }

                @Override
                public @Nullable Void visitIdentifier(IdentifierTree node, @Nullable Void unused) {
                    mark(node, use(getCurrentPath()));
                    return null;
                }
            }.scan(unit, null);
        }
    }

    Set<String> of(Element variable) {
        return marks.getOrDefault(variable, Set.of());
    }

    private void mark(Tree node, String mark) {
        if (tree.elementOf(node) instanceof VariableElement variable) {
            marks.computeIfAbsent(variable, any -> new HashSet<>()).add(mark);
        }
    }

    private static String declaration(VariableTree node, Tree parent) {
        if (parent instanceof MethodTree method) {
            return "parameter " + method.getParameters().indexOf(node) + " of " + method.getName();
        }
        if (parent instanceof LambdaExpressionTree lambda) {
            return "parameter " + lambda.getParameters().indexOf(node);
        }
        return parent instanceof BlockTree && node.getInitializer() != null
                ? "starts as " + shapeOf(node.getInitializer())
                : "declared in " + parent.getKind();
    }

    private static String use(TreePath path) {
        Tree node = path.getLeaf();
        Tree parent = path.getParentPath().getLeaf();
        if (parent instanceof ArrayAccessTree element) {
            return element.getIndex() == node ? "index" : "element " + use(path.getParentPath());
        }
        if (parent instanceof BinaryTree binary) {
            Tree other = node == binary.getLeftOperand() ? binary.getRightOperand() : binary.getLeftOperand();
            return parent.getKind() + " " + shapeOf(other);
        }
        if (parent instanceof ParenthesizedTree || parent instanceof TypeCastTree) {
            return use(path.getParentPath());
        }
        return (Syntax.targetOf(parent).orElse(null) == node ? "target of " : "in ") + shapeOf(parent);
    }

    private static String shapeOf(Tree node) {
        return node instanceof LiteralTree literal
                ? String.valueOf(literal.getValue())
                : node.getKind() + Syntax.calledName(node);
    }
}
