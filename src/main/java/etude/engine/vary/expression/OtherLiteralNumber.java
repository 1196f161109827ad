package etude.engine.vary.expression;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.VariableTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** A number becomes its neighbour, ten times itself, another number of the program, or the limit of its type. */
public final class OtherLiteralNumber extends EditKind {
    private static final double LIKELIHOOD = 0.5;
    private static final int MOST_BORROWED = 8;

    @Override
    public @Nullable Void visitLiteral(LiteralTree node, EditSite site) {
        if (node.getValue() instanceof Double number) {
            DoubleStream.of(number * 10, number / 10, number + 1, number - 1)
                    .forEach(other -> site.replace(LIKELIHOOD, Double.toString(other)));
        } else if (site.isWhole(node)) {
            editWhole(((Number) node.getValue()).longValue(), node.getValue() instanceof Long, site);
        }
        return null;
    }

    private static void editWhole(long number, boolean isLong, EditSite site) {
        // A fixed index names a column, so another is more like another variable than like a slip by one.
        double byOne = site.isIndex() ? 0.6 : 0.85;
        LongStream.of(number + 1, number - 1).forEach(other -> offer(byOne, other, isLong, site));
        LongStream.of(0, 1, number * 10, number / 10, number * 2, number / 2, number + 2, number - 2)
                .filter(other -> (other >= 0 && (Math.abs(number) > 2 || other < 3)) || other == -number)
                .forEach(other -> offer(LIKELIHOOD, other, isLong, site));
        site.program()
                .literals()
                .map(LiteralTree::getValue)
                .filter(value -> value instanceof Integer other && other > 2)
                .distinct()
                .limit(MOST_BORROWED)
                .forEach(other -> offer(LIKELIHOOD - 0.01, (Integer) other, isLong, site));
        if (Math.abs(number) >= 100 || site.owner() instanceof VariableTree) {
            for (String type :
                    isLong || site.is(TypeKind.LONG, site.owner()) ? List.of("Integer", "Long") : List.of("Integer")) {
                site.replace(LIKELIHOOD, type + ".MAX_VALUE");
                site.replace(LIKELIHOOD, type + ".MIN_VALUE");
            }
        }
    }

    private static void offer(double likelihood, long number, boolean isLong, EditSite site) {
        if ((isLong || number == (int) number) && !changesNothing(number, site)) {
            site.replace(likelihood, number + (isLong ? "L" : ""));
        }
    }

    /** Nobody mends {@code x * 2} by writing {@code x * 1}; dropping the term is an edit of its own. */
    private static boolean changesNothing(long number, EditSite site) {
        return site.parent() instanceof BinaryTree binary
                && binary.getRightOperand() == site.node()
                && switch (binary.getKind()) {
                    case MULTIPLY, DIVIDE -> number == 1;
                    case PLUS, MINUS -> number == 0;
                    default -> false;
                };
    }
}
