package etude.explain.site;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import etude.engine.compile.SyntaxTree;
import etude.engine.vary.edit.Syntax;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** A program's typed tree, with the questions that traps ask of it and the changes that they make to its text. */
public final class ProgramTree {

    public final SyntaxTree syntax;
    private final List<Tree> nodes = new ArrayList<>();
    private final IdentityHashMap<Tree, Tree> parents = new IdentityHashMap<>();

    public ProgramTree(SyntaxTree syntax) {
        this.syntax = syntax;
        for (Tree unit : syntax.units()) {
            unit.accept(
                    new TreeScanner<Void, Tree>() {
                        @Override
                        public @Nullable Void scan(@Nullable Tree node, Tree parent) {
                            // What the compiler made up has no end, and no text to change.
                            if (node == null || start(node) < 0 || end(node) < 0 || parents.containsKey(node)) {
                                return null;
                            }
                            nodes.add(node);
                            parents.put(node, parent);
                            return super.scan(node, node);
                        }
                    },
                    unit);
        }
    }

    public String text() {
        return syntax.text();
    }

    public int start(Tree node) {
        return syntax.start(node);
    }

    public int end(Tree node) {
        return syntax.end(node);
    }

    public String textOf(Tree node) {
        return syntax.textOf(node);
    }

    public <T extends Tree> Stream<T> all(Class<T> kind) {
        return nodes.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** Those in {@code root}, itself included. */
    public <T extends Tree> Stream<T> within(Tree root, Class<T> kind) {
        return all(kind).filter(node -> contains(root, node));
    }

    public boolean contains(Tree outer, Tree inner) {
        return start(outer) <= start(inner) && end(inner) <= end(outer);
    }

    public @Nullable Tree parentOf(Tree node) {
        return parents.get(node);
    }

    /** From the parent outwards, within the method or lambda. */
    public Stream<Tree> around(Tree node) {
        return Stream.iterate(parentOf(node), Objects::nonNull, parents::get)
                .takeWhile(outer -> !(outer instanceof MethodTree
                        || outer instanceof LambdaExpressionTree
                        || outer instanceof ClassTree));
    }

    public Stream<Tree> loopsAround(Tree node) {
        return around(node).filter(Syntax::isLoop);
    }

    public Optional<Tree> loopAround(Tree node) {
        return loopsAround(node).findFirst();
    }

    /** The statement that a loop repeats, or that an {@code if} with no {@code else} guards. */
    public static Optional<StatementTree> bodyOf(Tree node) {
        return Optional.ofNullable(
                switch (node.getKind()) {
                    case FOR_LOOP -> ((ForLoopTree) node).getStatement();
                    case ENHANCED_FOR_LOOP -> ((EnhancedForLoopTree) node).getStatement();
                    case WHILE_LOOP -> ((WhileLoopTree) node).getStatement();
                    case IF -> ((IfTree) node).getElseStatement() == null ? ((IfTree) node).getThenStatement() : null;
                    default -> null;
                });
    }

    /** The statements that follow it in its block. */
    public List<? extends StatementTree> after(Tree statement) {
        if (!(parentOf(statement) instanceof BlockTree block)) {
            return List.of();
        }
        List<? extends StatementTree> all = block.getStatements();
        return all.subList(all.indexOf(statement) + 1, all.size());
    }

    public int lineOf(Tree node) {
        return syntax.lineOf(start(node));
    }

    /** The column at which the text of its line starts, with a tab as four. */
    public int indentOf(Tree node) {
        String line = textBeforeOnLine(node).replace("\t", "    ");
        return line.length() - line.stripLeading().length();
    }

    /** In code that is packed into a few lines, the layout says nothing of what was meant. */
    public boolean startsItsLine(Tree node) {
        return textBeforeOnLine(node).isBlank();
    }

    private String textBeforeOnLine(Tree node) {
        return text().substring(text().lastIndexOf('\n', start(node)) + 1, start(node));
    }

    /** Bytecode gives a part of a statement the line of any other part. */
    public IntStream linesOfStatement(Tree node) {
        Tree statement = Stream.concat(Stream.of(node), around(node))
                .filter(StatementTree.class::isInstance)
                .findFirst()
                .orElse(node);
        return IntStream.rangeClosed(lineOf(statement), syntax.lineOf(end(statement) - 1));
    }

    /** The keyword that starts a statement. */
    public static String keywordOf(Tree statement) {
        return statement instanceof IfTree ? "if" : statement instanceof WhileLoopTree ? "while" : "for";
    }

    /** The full name of its type, without type arguments. */
    public String typeNameOf(Tree node) {
        return syntax.types().erasure(syntax.typeOf(node)).toString();
    }

    public TypeKind kindOf(Tree node) {
        return syntax.typeOf(node).getKind();
    }

    public boolean isWhole(Tree node) {
        return syntax.unboxedKindOf(node) == TypeKind.INT || syntax.unboxedKindOf(node) == TypeKind.LONG;
    }

    /** The method that is called, as in {@code java.util.Arrays.sort}. */
    public String calledBy(MethodInvocationTree call) {
        return syntax.elementOf(call.getMethodSelect()) instanceof ExecutableElement method
                ? method.getEnclosingElement() + "." + method.getSimpleName()
                : "";
    }

    public Optional<VariableTree> declarationOf(Tree name) {
        Element element = name instanceof IdentifierTree ? syntax.elementOf(name) : null;
        return all(VariableTree.class)
                .filter(variable -> element != null && element.equals(syntax.elementOf(variable)))
                .findFirst();
    }

    public Stream<IdentifierTree> usesOf(VariableTree variable) {
        return all(IdentifierTree.class)
                .filter(name -> name.getName().equals(variable.getName()))
                .filter(name -> Objects.equals(syntax.elementOf(name), syntax.elementOf(variable)));
    }

    /** Whether it is the left side of a plain {@code =}. */
    public boolean isAssigned(Tree use) {
        return parentOf(use) instanceof AssignmentTree assignment && assignment.getVariable() == use;
    }

    /** Whether {@code ++}, {@code +=} or the like changes it. */
    public boolean isUpdated(Tree use) {
        Tree parent = parentOf(use);
        return (parent instanceof CompoundAssignmentTree update && update.getVariable() == use)
                || (parent != null && Syntax.isStep(parent));
    }

    public TrapSite.TextChange replace(Tree node, String text) {
        return new TrapSite.TextChange(start(node), end(node), text);
    }

    public TrapSite.TextChange before(Tree node, String text) {
        return new TrapSite.TextChange(start(node), start(node), text);
    }

    public TrapSite.TextChange behind(Tree node, String text) {
        return new TrapSite.TextChange(end(node), end(node), text);
    }

    /** Replaces the operator between two operands, which is {@code length} characters long. */
    public TrapSite.TextChange operator(Tree left, Tree right, int length, String text) {
        int at = syntax.operatorBetween(left, right);
        return new TrapSite.TextChange(at, at + length, text);
    }
}
