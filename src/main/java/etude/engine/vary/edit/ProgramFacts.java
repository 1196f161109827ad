package etude.engine.vary.edit;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.engine.compile.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What is known of a whole program, worked out once for all the sites in it. */
public final class ProgramFacts {
    final SyntaxTree tree;
    final EditClues clues;
    private final Set<Element> reassigned = new HashSet<>();
    private final Set<Element> assignedLate = new HashSet<>();
    private final Set<Element> read = new HashSet<>();
    private final Set<Element> captured = new HashSet<>();
    private final Map<TextSpan, Optional<Anchor>> anchors = new HashMap<>();
    private final Map<Tree, List<Reusable>> reusables = new HashMap<>();
    private final Set<String> calledNames = new HashSet<>();
    private final List<LiteralTree> literals = new ArrayList<>();

    /** An expression of the program that means the same wherever its {@code variables} can be seen. */
    record Reusable(ValueCode phrase, Set<Element> variables) {}

    public ProgramFacts(SyntaxTree tree, EditClues clues) {
        this.tree = tree;
        this.clues = clues;
        tree.units().stream()
                .flatMap(Syntax::within)
                .filter(node -> tree.end(node) >= 0)
                .forEach(this::learnFrom);
    }

    private void learnFrom(Tree node) {
        Syntax.targetOf(node).map(tree::elementOf).ifPresent(reassigned::add);
        calledNames.add(Syntax.calledName(node));
        if (node instanceof LambdaExpressionTree
                || (node instanceof NewClassTree made && made.getClassBody() != null)) {
            captured.addAll(variablesIn(node));
        }
        if (node instanceof LiteralTree literal) {
            literals.add(literal);
        }
        for (Tree child : Syntax.childrenOf(node)) {
            if (child instanceof VariableTree variable
                    && variable.getInitializer() == null
                    && (node instanceof BlockTree
                            || variable.getModifiers().getFlags().contains(Modifier.FINAL))) {
                assignedLate.add(tree.elementOf(child));
            }
            if (child instanceof IdentifierTree && Syntax.targetOf(node).orElse(null) != child) {
                read.add(tree.elementOf(child));
            }
        }
    }

    /** Whether a lambda or an inner class names it. */
    public boolean isCaptured(Element variable) {
        return captured.contains(variable);
    }

    public boolean isReassigned(@Nullable Element variable) {
        return reassigned.contains(variable);
    }

    public boolean isRead(Element variable) {
        return read.contains(variable);
    }

    /** Whether it is declared without a value, so that some other line would not compile without its assignments. */
    public boolean isAssignedLate(@Nullable Element variable) {
        return assignedLate.contains(variable);
    }

    public boolean assignsLate(Tree node) {
        return Syntax.within(node)
                .anyMatch(inner ->
                        inner instanceof AssignmentTree plain && isAssignedLate(tree.elementOf(plain.getVariable())));
    }

    public boolean calls(String method) {
        return calledNames.contains(method);
    }

    public Stream<LiteralTree> literals() {
        return literals.stream();
    }

    /** The variables that a piece of code names. */
    public Set<Element> variablesIn(Tree node) {
        return Syntax.within(node)
                .filter(IdentifierTree.class::isInstance)
                .map(tree::elementOf)
                .filter(VariableElement.class::isInstance)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    Optional<Anchor> anchorAround(TextSpan span) {
        return anchors.computeIfAbsent(span, any -> Anchor.around(tree, span));
    }

    /** The elements, fields, sizes and indexes that a method works out. */
    List<Reusable> reusablesIn(Tree method) {
        return reusables.computeIfAbsent(
                method,
                any -> Syntax.within(method)
                        .flatMap(node -> node instanceof ArrayAccessTree element
                                ? Stream.of(node, element.getIndex())
                                : Stream.of(node).filter(this::looksUpAValue))
                        .filter(node -> tree.end(node) >= 0
                                && !(node instanceof IdentifierTree || node instanceof LiteralTree)
                                && Syntax.within(node).noneMatch(ProgramFacts::mayHaveAnEffect))
                        .map(node -> new Reusable(ValueCode.of(tree, node), variablesIn(node)))
                        .distinct()
                        .toList());
    }

    private boolean looksUpAValue(Tree node) {
        return node instanceof MemberSelectTree
                ? tree.elementOf(node) instanceof VariableElement field
                        && !field.getModifiers().contains(Modifier.STATIC)
                : node instanceof MethodInvocationTree;
    }

    private static boolean mayHaveAnEffect(Tree node) {
        return Syntax.targetOf(node).isPresent()
                || !Set.of("", "get", "size", "length", "charAt", "getKey", "getValue")
                        .contains(Syntax.calledName(node));
    }
}
