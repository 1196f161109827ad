package etude.engine.vary.edit;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import etude.engine.compile.SyntaxTree;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** One node of a program as a kind of edit sees it: what can be asked there, and the ways to offer an edit. */
public record EditSite(
        ProgramFacts program, TreePath path, Surroundings surroundings, EditKind kind, Consumer<SourceEdit> edits) {
    public SyntaxTree tree() {
        return program.tree;
    }

    public EditClues clues() {
        return program.clues;
    }

    public Tree node() {
        return path.getLeaf();
    }

    public Tree parent() {
        return path.getParentPath().getLeaf();
    }

    /** From the parent outwards. */
    public Stream<Tree> ancestors() {
        return Stream.iterate(path.getParentPath(), Objects::nonNull, TreePath::getParentPath)
                .map(TreePath::getLeaf);
    }

    /** The nearest ancestor that is more than brackets. */
    public Tree owner() {
        return ancestors()
                .filter(around -> !(around instanceof ParenthesizedTree))
                .findFirst()
                .orElseThrow();
    }

    public TextSpan spanOf(Tree node) {
        return TextSpan.of(tree(), node);
    }

    public String textOf(Tree node) {
        return tree().textOf(node);
    }

    /** Its text, in brackets if it is looser than {@code needed}. */
    public String textOf(Tree node, Precedence needed) {
        return Precedence.of(node).fit(textOf(node), needed);
    }

    public String typeOf(Tree node) {
        return ValueCode.typeOf(tree(), node);
    }

    public boolean is(TypeKind type, Tree node) {
        return tree().unboxedKindOf(node) == type;
    }

    public boolean isWhole(Tree node) {
        return is(TypeKind.INT, node) || is(TypeKind.LONG, node);
    }

    public boolean isNumber(Tree node) {
        return tree().unboxedKindOf(node).isPrimitive() && !is(TypeKind.BOOLEAN, node);
    }

    public boolean isTarget() {
        return Syntax.targetOf(parent()).orElse(null) == node();
    }

    public boolean isIndex() {
        return (parent() instanceof ArrayAccessTree element && element.getIndex() == node())
                || (Set.of("get", "charAt").contains(Syntax.calledName(parent())) && isWholeValue());
    }

    /** Whether it is a condition that could be either true or false. */
    public boolean isCondition() {
        return Syntax.conditionOf(owner()).orElse(null) == node() && !tree().isConstant(node());
    }

    /** Whether it is all of a value that is stored, passed, returned or used as an index. */
    public boolean isWholeValue() {
        Tree parent = parent();
        boolean isType = node() instanceof PrimitiveTypeTree
                || (!(node() instanceof NewClassTree) && tree().elementOf(node()) instanceof TypeElement);
        if (!(node() instanceof ExpressionTree) || isType || isTarget()) {
            return false;
        }
        return switch (parent.getKind()) {
            case VARIABLE -> node() == ((VariableTree) parent).getInitializer();
            case ARRAY_ACCESS -> node() == ((ArrayAccessTree) parent).getIndex();
            case METHOD_INVOCATION -> node() != ((MethodInvocationTree) parent).getMethodSelect();
            case NEW_CLASS -> ((NewClassTree) parent).getArguments().contains(node());
            case NEW_ARRAY -> node() != ((NewArrayTree) parent).getType();
            case CONDITIONAL_EXPRESSION -> node() != ((ConditionalExpressionTree) parent).getCondition();
            case RETURN, ASSIGNMENT, LAMBDA_EXPRESSION -> true;
            default -> parent instanceof CompoundAssignmentTree;
        };
    }

    public boolean isCompared() {
        return parent() instanceof BinaryTree
                && Set.of(Precedence.RELATION, Precedence.EQUALITY).contains(Precedence.of(parent()));
    }

    public boolean isInLoop() {
        return ancestors()
                .takeWhile(around -> !(around instanceof MethodTree || around instanceof LambdaExpressionTree))
                .anyMatch(Syntax::isLoop);
    }

    /** The statements of its block, itself among them; none if it stands in no block. */
    public List<? extends StatementTree> siblings() {
        return parent() instanceof BlockTree block ? block.getStatements() : List.of();
    }

    /** Whether it is the last statement of a block or a body, but for a jump that follows it. */
    public boolean endsItsBlock() {
        if (!(node() instanceof StatementTree) || node() instanceof BlockTree || Syntax.isJump(node())) {
            return false;
        }
        return parent() instanceof BlockTree
                ? siblings().stream().skip(siblings().indexOf(node()) + 1L).allMatch(Syntax::isJump)
                : node() instanceof ExpressionStatementTree && isABody();
    }

    /** Whether it is all that an {@code if}, an {@code else} or a loop governs. */
    public boolean isABody() {
        return node() instanceof StatementTree
                && (parent() instanceof IfTree || Syntax.bodyOf(parent()).orElse(null) == node());
    }

    /** Offers an expression in place of this one, in brackets if its place needs them. */
    public void replace(double likelihood, String text, Precedence precedence) {
        replace(likelihood, precedence.fit(text, Precedence.neededAt(node(), parent())));
    }

    public void replace(double likelihood, String text) {
        replace(likelihood, spanOf(node()), text);
    }

    public void replace(double likelihood, TextSpan span, String text) {
        replace(likelihood, span, text, span.in(tree().text()) + " to " + text);
    }

    /** {@code change} says what is done, in the same words wherever a person would think it the same. */
    public void replace(double likelihood, TextSpan span, String text, String change) {
        Optional<Anchor> anchor = anchorAround(Stream.of(span));
        offer(likelihood, Replacement.of(tree().text(), span, text, anchor).stream(), Optional.of(role() + change));
    }

    /** Offers changes in several places, which compile only together. */
    public void replaceAll(double likelihood, Map<TextSpan, String> texts) {
        replaceAll(likelihood, texts, node());
    }

    /** The same, where they concern another statement too. */
    public void replaceAll(double likelihood, Map<TextSpan, String> texts, Tree other) {
        List<TextSpan> spans = texts.keySet().stream()
                .sorted(Comparator.comparingInt(TextSpan::start).thenComparingInt(TextSpan::end))
                .toList();
        Optional<Anchor> anchor = anchorAround(Stream.concat(spans.stream(), Stream.of(spanOf(other))));
        offer(
                likelihood,
                spans.stream()
                        .flatMap(span ->
                                Replacement.of(tree().text(), span, texts.getOrDefault(span, ""), anchor).stream()),
                Optional.empty());
    }

    /** Offers a statement after this one. */
    public void append(double likelihood, String statement) {
        Optional<? extends StatementTree> next = siblings().stream()
                .skip(siblings().indexOf(node()) + 1L)
                .findFirst()
                .filter(after -> tree().start(after) >= spanOf(node()).end()
                        && !lineBreakAt(after).equals(" "));
        if (next.isPresent()) {
            // The line to look at is the one that needs the step, and not a closing brace above it.
            int start = tree().start(next.get());
            String lineBreak = lineBreakAt(next.get());
            Replacement added = new Replacement(
                    TextSpan.at(start),
                    statement.replace(Replacement.SOFT_BREAK, lineBreak) + lineBreak,
                    Optional.of(Anchor.between(start)));
            offer(likelihood, Stream.of(added), Optional.empty());
        } else if (parent() instanceof BlockTree) {
            int end = spanOf(node()).end();
            Replacement added = new Replacement(
                    TextSpan.at(end),
                    lineBreakAt(node()) + statement.replace(Replacement.SOFT_BREAK, lineBreakAt(node())),
                    Optional.of(Anchor.between(end)));
            offer(likelihood, Stream.of(added), Optional.empty());
        } else if (isABody()) {
            replaceAll(likelihood, Map.of(spanOf(node()), "{ " + textOf(node()) + " " + statement + " }"));
        }
    }

    /** What parts a statement from the next: a new line with its indent, or a space if it does not start its line. */
    public String lineBreakAt(Tree statement) {
        int start = tree().start(statement);
        String before = tree().text().substring(tree().text().lastIndexOf('\n', start) + 1, start);
        return before.isBlank() ? Replacement.SOFT_BREAK + before : " ";
    }

    private Optional<Anchor> anchorAround(Stream<TextSpan> spans) {
        return program.anchorAround(spans.reduce(spanOf(node()), TextSpan::joinedWith));
    }

    private void offer(double likelihood, Stream<Replacement> replacements, Optional<String> pattern) {
        List<Replacement> all = replacements.toList();
        if (!all.isEmpty()) {
            edits.accept(new SourceEdit(kind, likelihood, all, spanOf(focus()), pattern));
        }
    }

    /** A slip in indexes is seldom made in the loop's header too, nor one in a comparison with 0 in all others. */
    private String role() {
        if (isIndex()) {
            return "index: ";
        }
        if (node() instanceof BinaryTree binary && binary.getRightOperand() instanceof LiteralTree number) {
            return "with " + number.getValue() + ": ";
        }
        return ancestors().filter(StatementTree.class::isInstance).limit(1).anyMatch(ForLoopTree.class::isInstance)
                ? "header: "
                : "";
    }

    /** A lone name or number says little, so it is shown with what is done to it. */
    private Tree focus() {
        if (node() instanceof StatementTree) {
            return Syntax.conditionOf(node()).orElse(node());
        }
        if (!isCompared() && !(Precedence.of(node()) == Precedence.NAME && !(node() instanceof MethodInvocationTree))) {
            return node();
        }
        return ancestors()
                .filter(around -> !(around instanceof ParenthesizedTree || around instanceof MemberSelectTree))
                .findFirst()
                .filter(around -> around instanceof ExpressionTree
                        || around instanceof VariableTree
                        || around instanceof ReturnTree)
                .orElse(node());
    }
}
