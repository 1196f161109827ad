package etude.engine.record;

import static etude.worker.record.ComparisonHooks.EQUAL;
import static etude.worker.record.ComparisonHooks.GREATER;
import static etude.worker.record.ComparisonHooks.LESS;
import static etude.worker.record.ComparisonHooks.UNORDERED;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import etude.engine.compile.SyntaxTree;
import etude.worker.record.ComparisonHooks;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Turns each comparison in a program's text into a call that tells the recorder its operands. Bytecode
 * would not do: there, a false {@code <} and a true {@code >=} are the same jump.
 *
 * <pre>
 * before: while (r &lt; size)
 * after:  while (ComparisonHooks.integers(0, LESS, r, size))
 * </pre>
 */
public final class ComparisonCalls extends TreeScanner<Void, Void> {
    private static final String HOOKS = ComparisonHooks.class.getName();

    /** The hooks as javac needs to see them; the worker has the real ones. */
    static final String STUB = "package " + ComparisonHooks.class.getPackageName() + "; public class ComparisonHooks {"
            + Stream.of("integers long", "characters char", "floats float", "doubles double", "objects Object")
                    .map(pair -> pair.split(" ", -1))
                    .map(pair ->
                            "public static native boolean %s(int s, int r, %s a, %2$s b);".formatted(pair[0], pair[1]))
                    .collect(Collectors.joining())
            + "}";

    private record Relation(String sign, int outcomes) {}

    private static final Map<Tree.Kind, Relation> RELATIONS = Map.of(
            Tree.Kind.LESS_THAN,
            new Relation("<", LESS),
            Tree.Kind.LESS_THAN_EQUAL,
            new Relation("<=", LESS | EQUAL),
            Tree.Kind.EQUAL_TO,
            new Relation("==", EQUAL),
            Tree.Kind.GREATER_THAN,
            new Relation(">", GREATER),
            Tree.Kind.GREATER_THAN_EQUAL,
            new Relation(">=", GREATER | EQUAL),
            Tree.Kind.NOT_EQUAL_TO,
            new Relation("!=", LESS | GREATER | UNORDERED));

    /** A comparison; {@code start} and {@code end} are positions in the original text. */
    public record WrittenComparison(int start, int end, String sign) {}

    /** {@code insertions} are by their positions in the original text; nothing else has changed its length. */
    record RewrittenText(String text, List<WrittenComparison> comparisons, Map<Integer, String> insertions) {}

    private final SyntaxTree tree;
    private final List<WrittenComparison> comparisons = new ArrayList<>();
    private final NavigableMap<Integer, String> insertions = new TreeMap<>();
    private final StringBuilder text;

    private ComparisonCalls(SyntaxTree tree) {
        this.tree = tree;
        text = new StringBuilder(tree.text());
    }

    /** Every line stays where it was. */
    static RewrittenText rewrite(SyntaxTree tree) {
        ComparisonCalls calls = new ComparisonCalls(tree);
        calls.scan(tree.units(), null);
        calls.insertions.descendingMap().forEach(calls.text::insert);
        return new RewrittenText(calls.text.toString(), calls.comparisons, calls.insertions);
    }

    @Override
    public @Nullable Void visitBinary(BinaryTree binary, Void unused) {
        Relation relation = RELATIONS.get(binary.getKind());
        String hook = relation == null || tree.isConstant(binary)
                ? ""
                : hookFor(binary.getLeftOperand(), binary.getRightOperand(), relation);
        if (relation != null && !hook.isEmpty()) {
            int sign = tree.operatorBetween(binary.getLeftOperand(), binary.getRightOperand());
            text.replace(sign, sign + relation.sign.length(), relation.sign.length() == 1 ? "," : ", ");
            insertions.merge(
                    tree.start(binary),
                    " " + HOOKS + "." + hook + "(" + comparisons.size() + "," + relation.outcomes + ",",
                    String::concat);
            insertions.merge(tree.end(binary), ")", String::concat);
            comparisons.add(new WrittenComparison(tree.start(binary), tree.end(binary), relation.sign));
        }
        return super.visitBinary(binary, null);
    }

    private String hookFor(Tree left, Tree right, Relation relation) {
        boolean isEquality = relation.sign.equals("==") || relation.sign.equals("!=");
        if (isEquality
                && !tree.typeOf(left).getKind().isPrimitive()
                && !tree.typeOf(right).getKind().isPrimitive()) {
            return "objects";
        }
        Set<TypeKind> kinds = EnumSet.of(tree.unboxedKindOf(left), tree.unboxedKindOf(right));
        if (kinds.contains(TypeKind.BOOLEAN) || !kinds.stream().allMatch(TypeKind::isPrimitive)) {
            return "";
        }
        return kinds.contains(TypeKind.DOUBLE)
                ? "doubles"
                : kinds.contains(TypeKind.FLOAT)
                        ? "floats"
                        : kinds.equals(Set.of(TypeKind.CHAR)) ? "characters" : "integers";
    }
}
