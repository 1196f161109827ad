package etude.explain.trap;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.stream.Stream;

/** {@code a + ' ' + b}, which adds, and {@code "" + a + 1}, which does not. */
public final class TextArithmetic implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        List<BinaryTree> sums = program.all(BinaryTree.class)
                .filter(sum -> sum.getKind() == Tree.Kind.PLUS)
                .toList();
        List<ExpressionTree> blanks = sums.stream()
                .filter(program::isWhole)
                .flatMap(sum -> Stream.of(sum.getLeftOperand(), sum.getRightOperand()))
                .filter(operand -> operand instanceof LiteralTree literal
                        && literal.getValue() instanceof Character c
                        && Character.isWhitespace(c))
                .toList();
        List<TrapSite.TextChange> asText = blanks.stream()
                .map(blank -> program.replace(blank, program.textOf(blank).replace('\'', '"')))
                .toList();
        Stream<TrapSite> joined = sums.stream()
                .filter(sum ->
                        program.typeNameOf(sum).equals("java.lang.String") && program.isWhole(sum.getRightOperand()))
                .flatMap(sum -> sum.getLeftOperand() instanceof BinaryTree text
                                && text.getKind() == Tree.Kind.PLUS
                                && program.isWhole(text.getRightOperand())
                        ? Stream.of(TrapSite.of(
                                "joined-numbers",
                                sum.getRightOperand(),
                                program.before(text.getRightOperand(), "("),
                                program.behind(sum, ")")))
                        : Stream.empty());
        return Stream.concat(
                blanks.stream()
                        .map(blank -> new TrapSite("char-arithmetic", blank, List.of(program.textOf(blank)), asText)),
                joined);
    }
}
