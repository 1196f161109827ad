package etude.engine.vary.model;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import etude.engine.compile.SyntaxTree;
import etude.engine.source.Lexer;
import etude.engine.source.Token;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Replacement;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.ValueCode;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A value, a condition or a statement becomes one of the model's; a sum gains one of the model's terms; a statement gains one of its
 * conditions; or one of its statements is added. All are written with the learner's own variables.
 */
public final class BorrowedFromModel extends EditKind {
    private final ModelPieces pieces;
    private final PieceFitter fitter;

    public BorrowedFromModel(ModelPieces pieces, SyntaxTree learners) {
        this.pieces = pieces;
        fitter = new PieceFitter(learners);
    }

    @Override
    protected void visitAny(Tree node, EditSite site) {
        boolean isClause =
                Precedence.of(site.owner()) == Precedence.AND || Precedence.of(site.owner()) == Precedence.OR;
        if (site.isCondition() || (isClause && node instanceof BinaryTree)) {
            pieces.that(ModelPiece.Part.CONDITION).forEach(piece -> replaceWith(piece, site));
        } else if (site.isWholeValue() || isTerm(site)) {
            pieces.that(ModelPiece.Part.VALUE)
                    .filter(piece -> new ValueCode("", piece.precedence(), piece.type()).suits(site.typeOf(node))
                            || (piece.type().equals("long") && site.isWhole(node)))
                    .forEach(piece -> replaceWith(piece, site));
        }
        if (site.isWholeValue()
                && site.isWhole(node)
                && (site.parent() instanceof ReturnTree || site.parent().getKind() == Tree.Kind.PLUS_ASSIGNMENT)) {
            pieces.that(ModelPiece.Part.TERM).forEach(piece -> addTerm(piece, site));
        }
        if ((node instanceof ExpressionStatementTree || guardsOneStatement(node))
                && (site.parent() instanceof BlockTree || site.isABody())) {
            pieces.that(ModelPiece.Part.STATEMENT)
                    .filter(piece -> piece.variables().stream().noneMatch(ModelPiece.ModelVariable::isOwn))
                    .forEach(piece -> replaceWith(piece, site));
        }
        if (node instanceof ExpressionStatementTree && site.isInLoop() && site.endsItsBlock()) {
            pieces.that(ModelPiece.Part.CONDITION).forEach(piece -> guardWith(piece, site));
        }
        if (site.endsItsBlock() || (Syntax.isLoop(node) && site.parent() instanceof BlockTree)) {
            pieces.that(ModelPiece.Part.STATEMENT)
                    .flatMap(piece -> fitter.fit(piece, site).stream())
                    .filter(fit -> !overwrites(fit.text(), site))
                    .forEach(fit -> site.append(0.15 + 0.45 * fit.likeness(), fit.text()));
        }
    }

    /** A person would mend an assignment, and not follow it with another, nor fill an array a second time. */
    private static boolean overwrites(String statement, EditSite site) {
        List<String> words = listOfWords(statement);
        if (site.node() instanceof ExpressionStatementTree line
                && line.getExpression() instanceof AssignmentTree old
                && Collections.indexOfSubList(words, listOfWords(site.textOf(old.getVariable()) + " =")) == 0) {
            return true;
        }
        return Syntax.within(site.node())
                .flatMap(part ->
                        part instanceof AssignmentTree old && old.getVariable() instanceof ArrayAccessTree element
                                ? Stream.of(site.textOf(element.getExpression()))
                                : Stream.empty())
                .anyMatch(arraysAssignedIn(Lexer.code(statement))::contains);
    }

    private static Set<String> arraysAssignedIn(List<Token> code) {
        Set<String> arrays = new HashSet<>();
        for (int end = 1; end + 1 < code.size(); end++) {
            if (code.get(end).is("]") && code.get(end + 1).is("=")) {
                int start = end;
                for (int depth = -1; depth < 0; depth += code.get(start).nesting()) {
                    start--;
                }
                arrays.add(code.get(start - 1).text());
            }
        }
        return arrays;
    }

    /** An {@code if} that lacks its {@code else} may stand for one statement with {@code ?:}. */
    private static boolean guardsOneStatement(Tree node) {
        return node instanceof IfTree guard
                && guard.getElseStatement() == null
                && Syntax.within(guard)
                                .filter(ExpressionStatementTree.class::isInstance)
                                .count()
                        == 1;
    }

    private static boolean isTerm(EditSite site) {
        return Precedence.of(site.parent()) == Precedence.SUM && Precedence.of(site.node()) == Precedence.PRODUCT;
    }

    /** The more of the learner's own words it keeps, the likelier it is what they meant. */
    private void replaceWith(ModelPiece piece, EditSite site) {
        Set<String> old = wordsOf(site.textOf(site.node()));
        for (PieceFitter.Fit fit : fitter.fit(piece, site)) {
            double kept = PieceFitter.overlap(old, wordsOf(fit.text()));
            double likelihood = 0.1 + 0.3 * fit.likeness() + 0.25 * kept;
            if (piece.part() == ModelPiece.Part.STATEMENT) {
                site.replace(
                        0.8 * likelihood, fit.text().replace(Replacement.SOFT_BREAK, site.lineBreakAt(site.node())));
            } else {
                site.replace(likelihood, fit.text(), piece.precedence());
            }
        }
    }

    private void addTerm(ModelPiece piece, EditSite site) {
        for (PieceFitter.Fit fit : fitter.fit(piece, site)) {
            site.replace(
                    0.28 + 0.3 * fit.likeness(),
                    site.textOf(site.node(), Precedence.SUM) + " + "
                            + piece.precedence().fit(fit.text(), Precedence.PRODUCT));
        }
    }

    private void guardWith(ModelPiece piece, EditSite site) {
        for (PieceFitter.Fit fit : fitter.fit(piece, site)) {
            site.replace(0.12 + 0.35 * fit.likeness(), "if (" + fit.text() + ") " + site.textOf(site.node()));
        }
    }

    private static Set<String> wordsOf(String code) {
        return Set.copyOf(listOfWords(code));
    }

    private static List<String> listOfWords(String code) {
        return Lexer.code(code).stream().map(Token::text).toList();
    }
}
