package etude.engine.vary.model;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.engine.compile.SyntaxTree;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pieces of a model solution that are small enough to be a repair and not the solution itself. */
public final class ModelPieces {
    public static final ModelPieces NONE = new ModelPieces(List.of());

    /** In tokens. A longer one would be a whole exercise in one formula. */
    private static final int LONGEST_SPELT_OUT = 18;

    private final List<ModelPiece> pieces;

    private ModelPieces(List<ModelPiece> pieces) {
        this.pieces = pieces;
    }

    /** Those of one method, or of the whole program. */
    public static ModelPieces of(SyntaxTree model, Optional<String> method) {
        PieceCutter cutter = new PieceCutter(model);
        return new ModelPieces(model.units().stream()
                .flatMap(Syntax::within)
                .filter(node -> node instanceof MethodTree declared
                        && model.end(node) >= 0
                        && method.map(declared.getName()::contentEquals).orElse(true))
                .flatMap(Syntax::within)
                .filter(node -> model.end(node) >= 0)
                .flatMap(node -> piecesAt(node, cutter))
                .filter(piece -> !piece.isSpeltOut() || piece.length() <= LONGEST_SPELT_OUT)
                .distinct()
                .toList());
    }

    Stream<ModelPiece> that(ModelPiece.Part part) {
        return pieces.stream().filter(piece -> piece.part() == part);
    }

    private static Stream<ModelPiece> piecesAt(Tree node, PieceCutter cutter) {
        Stream<ModelPiece> conditions = Syntax.conditionOf(node).stream()
                .flatMap(test -> clausesOf(test))
                .flatMap(test -> cutter.cut(test, ModelPiece.Part.CONDITION));
        Stream<ModelPiece> values = valuesIn(node)
                .filter(value -> !(value instanceof IdentifierTree || value instanceof LiteralTree))
                .flatMap(value -> cutter.cut(value, ModelPiece.Part.VALUE));
        Stream<ModelPiece> terms = node.getKind() == Tree.Kind.PLUS
                ? Syntax.childrenOf(node).stream()
                        .filter(term -> term.getKind() != Tree.Kind.PLUS && !(term instanceof LiteralTree))
                        .flatMap(term -> cutter.cut(Syntax.withoutBrackets(term), ModelPiece.Part.TERM))
                : Stream.empty();
        Stream<ModelPiece> statements = isOneStep(node) ? cutter.cut(node, ModelPiece.Part.STATEMENT) : Stream.empty();
        return Stream.of(conditions, values, terms, statements).flatMap(Function.identity());
    }

    /** The whole, and each side of its {@code &&} or {@code ||}. */
    private static Stream<Tree> clausesOf(Tree test) {
        return Precedence.of(test) == Precedence.AND || Precedence.of(test) == Precedence.OR
                ? Stream.concat(Stream.of(test), Syntax.childrenOf(test).stream())
                : Stream.of(test);
    }

    private static Stream<? extends Tree> valuesIn(Tree node) {
        return switch (node.getKind()) {
            case VARIABLE -> Stream.ofNullable(((VariableTree) node).getInitializer());
            case RETURN -> Stream.ofNullable(((ReturnTree) node).getExpression());
            case ASSIGNMENT -> Stream.of(((AssignmentTree) node).getExpression());
            case LAMBDA_EXPRESSION ->
                Stream.of(((LambdaExpressionTree) node).getBody()).filter(ExpressionTree.class::isInstance);
            case METHOD_INVOCATION -> ((MethodInvocationTree) node).getArguments().stream();
            case PARENTHESIZED -> Stream.of(((ParenthesizedTree) node).getExpression());
            default ->
                node instanceof CompoundAssignmentTree compound ? Stream.of(compound.getExpression()) : Stream.empty();
        };
    }

    /** A simple statement, or a loop or an {@code if} around just one. */
    private static boolean isOneStep(Tree node) {
        Tree body = node instanceof IfTree branch && branch.getElseStatement() == null
                ? branch.getThenStatement()
                : Syntax.bodyOf(node).map(Tree.class::cast).orElse(node);
        Tree only = body != node
                        && body instanceof BlockTree block
                        && block.getStatements().size() == 1
                ? block.getStatements().get(0)
                : body;
        return only instanceof ExpressionStatementTree;
    }
}
