package etude.engine.vary;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import etude.engine.compile.SyntaxTree;
import etude.engine.source.Lexer;
import etude.engine.source.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Walks a program, and lists the small edits that might mend it. */
public final class EditFinder extends TreeScanner<Void, Void> {
    private static final int MOST_COUNTERS = 3;
    private static final int MOST_BOUNDS = 4;

    private final SyntaxTree tree;
    private final boolean mayOverflow;
    private final EditCollector out;
    private final OperatorEdits operators;
    private final ValueEdits values;
    private final StatementEdits statements;
    private final AnchorChooser anchors;

    /** The nodes from the one being visited up to the root. */
    private final Deque<Tree> path = new ArrayDeque<>();

    private final List<VariableElement> scope = new ArrayList<>();

    /** Variables that must be assigned just where they are: to leave that out would break some other line. */
    private final Set<Element> assignedOnce = new HashSet<>();

    private final IntPredicate lineRuns;
    private final Map<String, Boolean> changed = new HashMap<>();

    private EditFinder(SyntaxTree tree, IntPredicate lineRuns, Collection<String> answerWords, boolean mayOverflow) {
        this.tree = tree;
        this.lineRuns = lineRuns;
        this.mayOverflow = mayOverflow;
        Set<String> literals = new LinkedHashSet<>();
        answerWords.stream()
                .filter(word -> word.matches("\\p{L}[\\w!.:-]{0,30}|-1"))
                .limit(4)
                .forEach(word -> literals.add('"' + word + '"'));
        Lexer.code(tree.text()).stream()
                .filter(token -> token.kind() == Token.Kind.NUMBER || token.kind() == Token.Kind.QUOTED)
                .forEach(token -> literals.add(token.text()));
        out = new EditCollector(tree);
        operators = new OperatorEdits(out, tree);
        values = new ValueEdits(out, tree, literals);
        statements = new StatementEdits(out, tree);
        anchors = new AnchorChooser(out, tree, path);
    }

    /** Wider types are tried only if {@code mayOverflow}, since each costs a compilation. */
    public static List<SourceEdit> editsOf(
            SyntaxTree tree, IntPredicate lineRuns, Collection<String> answerWords, boolean mayOverflow) {
        EditFinder finder = new EditFinder(tree, lineRuns, answerWords, mayOverflow);
        tree.units().forEach(unit -> finder.scan(unit.getTypeDecls(), null));
        return finder.out.edits;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree node, Void unused) {
        // Modifiers hold annotations, and what has no end was made up by the compiler.
        if (node == null || node instanceof ModifiersTree || tree.end(node) < 0) {
            return null;
        }
        // Contestants paste whole libraries, of which a program calls a few methods.
        if (node instanceof MethodTree
                && IntStream.rangeClosed(tree.lineOf(tree.start(node)), tree.lineOf(tree.end(node)))
                        .noneMatch(lineRuns)) {
            return null;
        }
        Tree parent = path.isEmpty() ? node : path.element();
        Optional<SourceEdit.Anchor> outer = out.anchor;
        int known = scope.size();
        out.anchor = anchors.anchorOf(node, parent);
        if (node instanceof StatementTree statement
                && parent instanceof BlockTree block
                && !(node instanceof VariableTree || node instanceof ClassTree)
                && out.anchor.isPresent()) {
            editAmongOthers(statement, block);
        }
        path.push(node);
        if (node instanceof ClassTree && tree.elementOf(node) instanceof TypeElement type) {
            scope.addAll(ElementFilter.fieldsIn(type.getEnclosedElements()));
        }
        if (node instanceof ExpressionTree expression && !isCaseLabel(node, parent)) {
            editExpression(expression, parent);
        } else {
            editStatement(node, parent);
        }
        if (!isCaseLabel(node, parent)) {
            super.scan(node, null);
        }
        path.pop();
        scope.subList(known, scope.size()).clear();
        if (node instanceof VariableTree
                && !(parent instanceof ClassTree)
                && tree.elementOf(node) instanceof VariableElement variable) {
            scope.add(variable);
        }
        out.anchor = outer;
        return null;
    }

    private static boolean isCaseLabel(Tree node, Tree parent) {
        return parent instanceof CaseTree branch && node != branch.getBody() && !(node instanceof StatementTree);
    }

    private void editAmongOthers(StatementTree node, BlockTree block) {
        List<? extends StatementTree> all = block.getStatements();
        boolean isLast = all.get(all.size() - 1) == node;
        boolean inLoop = path.stream().anyMatch(EditFinder::isLoop);
        boolean returnsValue =
                node instanceof ThrowTree || (node instanceof ReturnTree result && result.getExpression() != null);
        if (!returnsValue && !assignsOnce(node)) {
            statements.drop(node);
        }
        if (node instanceof IfTree branch
                && all.indexOf(node) > 0
                && all.get(all.indexOf(node) - 1) instanceof IfTree before
                && before.getElseStatement() == null) {
            statements.addElse(branch);
        }
        if (inLoop && node instanceof IfTree branch && branch.getElseStatement() == null) {
            statements.append(node, "else break;");
        }
        Tree owner = path.stream().skip(1).findFirst().orElse(block);
        if (isLast && node instanceof ExpressionStatementTree && owner instanceof IfTree) {
            Stream.of("break;", "continue;", "return;")
                    .filter(jump -> inLoop || jump.equals("return;"))
                    .forEach(jump -> statements.append(node, jump));
        }
        if (node instanceof ExpressionStatementTree || isLoop(node) || node instanceof IfTree) {
            for (VariableElement variable : scope) {
                String name = variable.getSimpleName().toString();
                String type = variable.asType().toString();
                if (isLast && inLoop && type.matches("int|long") && isChanged(name)) {
                    Stream.of("++;", "--;", " = 0;").forEach(change -> statements.append(node, name + change));
                } else if (isLoop(node)
                        && mentions(node, name)
                        && StatementEdits.sorting(variable).isPresent()) {
                    statements.append(node, StatementEdits.sorting(variable).get());
                } else if (isLast && owner instanceof MethodTree && type.endsWith("Writer")) {
                    statements.append(node, name + ".flush();");
                }
            }
        }
    }

    private static boolean isLoop(Tree node) {
        return node instanceof ForLoopTree
                || node instanceof WhileLoopTree
                || node instanceof EnhancedForLoopTree
                || node instanceof DoWhileLoopTree;
    }

    private boolean assignsOnce(Tree node) {
        return assignedOnce.stream()
                .anyMatch(variable -> tree.textOf(node)
                        .matches("(?sU).*\\b"
                                + Pattern.quote(variable.getSimpleName().toString()) + "\\s*=[^=].*"));
    }

    /** Writing to any other variable could stop a lambda from capturing it. */
    private boolean isChanged(String name) {
        return changed.computeIfAbsent(name, this::isWrittenSomewhere);
    }

    private boolean isWrittenSomewhere(String name) {
        return Pattern.compile("(?U)(\\+\\+|--)N\\b|\\bN\\s*(\\+\\+|--|[-+*/%]=)|[;{})]\\s*N\\s*=[^=]"
                        .replace("N", Pattern.quote(name)))
                .matcher(tree.text())
                .find();
    }

    private boolean mentions(Tree node, String name) {
        return Lexer.code(tree.textOf(node)).stream().anyMatch(token -> token.is(name));
    }

    private void editStatement(Tree node, Tree parent) {
        if (node instanceof VariableTree variable) {
            if (variable.getInitializer() == null
                    && (parent instanceof BlockTree
                            || variable.getModifiers().getFlags().contains(Modifier.FINAL))) {
                assignedOnce.add(tree.elementOf(node));
            } else if (parent instanceof BlockTree
                    && !tree.textOf(node).matches("(?s).*(\\(\\)|]);")
                    && tree.elementOf(node) instanceof VariableElement declared) {
                StatementEdits.sorting(declared).ifPresent(sort -> statements.append(variable, sort));
            }
        } else if (node instanceof IfTree branch && branch.getElseStatement() instanceof IfTree next) {
            statements.dropElse(branch, next);
        } else if (node instanceof IfTree branch
                && branch.getElseStatement() == null
                && !tree.textOf(node).matches("(?s).*\\b(return|break|continue)\\b.*")) {
            statements.keyword(EditKind.IF_OR_WHILE, node, "if", "while", branch.getCondition());
        } else if (node instanceof WhileLoopTree loop && !tree.isConstant(loop.getCondition())) {
            statements.keyword(EditKind.IF_OR_WHILE, node, "while", "if", loop.getCondition());
        } else if (node instanceof BreakTree || node instanceof ContinueTree) {
            statements.keyword(
                    EditKind.JUMP,
                    node,
                    node instanceof BreakTree ? "break" : "continue",
                    node instanceof BreakTree ? "continue" : "break",
                    node);
        }
        if (mayOverflow && (node instanceof VariableTree || node instanceof MethodTree)) {
            statements.widen(
                    node instanceof MethodTree method && method.getReturnType() != null
                            ? tree.start(method.getReturnType())
                            : tree.start(node));
        }
    }

    private void editExpression(ExpressionTree node, Tree parent) {
        Tree focus = path.stream()
                .skip(1)
                .filter(around -> !(around instanceof ParenthesizedTree || around instanceof MemberSelectTree))
                .findFirst()
                .filter(around -> around instanceof ExpressionTree
                        || around instanceof VariableTree
                        || around instanceof ReturnTree)
                .orElse(node);
        boolean isTarget = (parent instanceof AssignmentTree plain && plain.getVariable() == node)
                || (parent instanceof CompoundAssignmentTree compound && compound.getVariable() == node)
                || (parent instanceof UnaryTree && parent.getKind().name().contains("CREMENT"));
        Tree owner = parent instanceof ParenthesizedTree
                ? path.stream().skip(2).findFirst().orElse(parent)
                : parent;
        if (!(node instanceof ParenthesizedTree)
                && (AnchorChooser.conditionOf(owner) == parent || AnchorChooser.conditionOf(owner) == node)) {
            if (tree.isConstant(node)) {
                return;
            }
            List<String> whole = visible().stream()
                    .filter(variable -> variable.asType().toString().matches("int|long"))
                    .map(variable -> variable.getSimpleName().toString())
                    .toList();
            operators.condition(
                    node,
                    whole.stream()
                            .filter(name -> mentions(owner, name))
                            .sorted(Comparator.comparing(name -> !mentions(node, name)))
                            .limit(MOST_COUNTERS)
                            .toList(),
                    whole.stream().skip(Math.max(0, whole.size() - MOST_BOUNDS)).toList());
        }
        if (!isTarget && isUsedAsValue(node, parent)) {
            operators.offByOne(node, focus, false);
            if (tree.unboxedKindOf(node) == TypeKind.DOUBLE) {
                out.replace(EditKind.WIDER_CAST, node, "(long) " + out.tight(node));
                out.replace(EditKind.BRACKETS, node, "Math.round(" + tree.textOf(node) + ")");
            }
            if (node.getKind() == Tree.Kind.MINUS) {
                out.replace(EditKind.ADD_TERM, node, "Math.abs(" + tree.textOf(node) + ")");
                out.replace(EditKind.ADD_TERM, node, "Math.max(0, " + tree.textOf(node) + ")");
            }
        }
        editByKind(node, parent, focus, isTarget);
    }

    private static boolean isUsedAsValue(Tree node, Tree parent) {
        return parent instanceof VariableTree
                || parent instanceof ReturnTree
                || parent instanceof AssignmentTree
                || parent instanceof CompoundAssignmentTree
                || parent instanceof NewArrayTree
                || parent instanceof NewClassTree
                || parent instanceof ConditionalExpressionTree
                || (parent instanceof ArrayAccessTree access && access.getIndex() == node)
                || (parent instanceof MethodInvocationTree call && call.getMethodSelect() != node)
                || (parent instanceof BinaryTree
                        && node instanceof ParenthesizedTree
                        && parent.getKind() == Tree.Kind.PLUS);
    }

    private void editByKind(ExpressionTree node, Tree parent, Tree focus, boolean isTarget) {
        Element named =
                node instanceof IdentifierTree || node instanceof MemberSelectTree ? tree.elementOf(node) : null;
        if (isTarget && assignedOnce.contains(named)) {
            return;
        }
        if (node instanceof BinaryTree binary) {
            operators.binary(binary, parent, mayOverflow);
        } else if (node instanceof UnaryTree unary) {
            operators.unary(unary, !(parent instanceof ExpressionStatementTree));
        } else if (node instanceof CompoundAssignmentTree compound) {
            operators.otherSigns(compound.getVariable(), compound.getExpression(), node);
        } else if (node instanceof AssignmentTree plain && out.isNumber(plain) && !assignsOnce(node)) {
            operators.otherSigns(plain.getVariable(), plain.getExpression(), node);
            Stream.of("min", "max")
                    .forEach(name -> out.replace(
                            EditKind.ADD_TERM,
                            plain.getExpression(),
                            "Math." + name + "(" + tree.textOf(plain.getVariable()) + ", "
                                    + tree.textOf(plain.getExpression()) + ")",
                            node));
        } else if (node instanceof LiteralTree literal) {
            values.literal(literal, focus);
        } else if (node instanceof IdentifierTree name && named instanceof VariableElement) {
            values.variable(
                    name,
                    focus,
                    visible().stream()
                            .filter(other ->
                                    !isTarget || isChanged(other.getSimpleName().toString()))
                            .toList());
            if (!isTarget && out.isWhole(node)) {
                Stream.of("0", "1").forEach(constant -> out.replace(EditKind.ADD_TERM, node, constant, focus));
            }
        } else if (named instanceof VariableElement || named instanceof ExecutableElement) {
            values.member(node, named.getSimpleName().toString(), focus);
        } else if (node instanceof MethodInvocationTree call) {
            values.call(call);
        } else if (node instanceof NewClassTree creation) {
            values.swapped(creation.getArguments(), node);
        } else if (node instanceof NewArrayTree array) {
            values.swapped(array.getInitializers() != null ? array.getInitializers() : array.getDimensions(), node);
        } else if (node instanceof ArrayAccessTree cell && cell.getExpression() instanceof ArrayAccessTree row) {
            values.swapped(List.of(row.getIndex(), cell.getIndex()), node);
        } else if (node instanceof TypeCastTree cast && out.isNumber(cast)) {
            out.replace(EditKind.DROP_TERM, node, tree.textOf(cast.getExpression()));
        } else if (node instanceof ParenthesizedTree brackets && parent instanceof ExpressionTree) {
            out.replace(
                    parent instanceof TypeCastTree ? EditKind.WIDER_CAST : EditKind.BRACKETS,
                    node,
                    tree.textOf(brackets.getExpression()),
                    parent);
        }
    }

    /** A static method cannot see the fields of an object. */
    private List<VariableElement> visible() {
        boolean isStatic = path.stream()
                .filter(MethodTree.class::isInstance)
                .findFirst()
                .filter(method ->
                        ((MethodTree) method).getModifiers().getFlags().contains(Modifier.STATIC))
                .isPresent();
        return scope.stream()
                .filter(variable -> !isStatic
                        || !variable.getKind().isField()
                        || variable.getModifiers().contains(Modifier.STATIC))
                .toList();
    }
}
