package etude.engine.vary.edit;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.stream.Stream;

/** How tightly an expression holds together, the loosest first. */
public enum Precedence {
    ASSIGNMENT,
    CHOICE,
    OR,
    AND,
    BITS,
    EQUALITY,
    RELATION,
    SHIFT,
    SUM,
    PRODUCT,
    PREFIX,
    NAME;

    public static Precedence of(Tree node) {
        if (node instanceof AssignmentTree || node instanceof CompoundAssignmentTree) {
            return ASSIGNMENT;
        }
        return switch (node.getKind()) {
            case LAMBDA_EXPRESSION -> ASSIGNMENT;
            case CONDITIONAL_EXPRESSION -> CHOICE;
            case CONDITIONAL_OR -> OR;
            case CONDITIONAL_AND -> AND;
            case AND, OR, XOR -> BITS;
            case EQUAL_TO, NOT_EQUAL_TO -> EQUALITY;
            case LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL, INSTANCE_OF -> RELATION;
            case LEFT_SHIFT, RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> SHIFT;
            case PLUS, MINUS -> SUM;
            case MULTIPLY, DIVIDE, REMAINDER -> PRODUCT;
            case TYPE_CAST, SWITCH_EXPRESSION -> PREFIX;
            default -> node instanceof UnaryTree ? PREFIX : NAME;
        };
    }

    /** The loosest expression that can stand in the place of {@code child} without brackets. */
    public static Precedence neededAt(Tree child, Tree parent) {
        if (parent instanceof BinaryTree binary) {
            return child == binary.getRightOperand() ? of(parent).tighter() : of(parent);
        }
        if (parent instanceof ArrayAccessTree element) {
            return child == element.getIndex() ? ASSIGNMENT : NAME;
        }
        return switch (of(parent)) {
            case CHOICE -> OR;
            case PREFIX, RELATION -> PREFIX;
            default -> parent instanceof MemberSelectTree ? NAME : ASSIGNMENT;
        };
    }

    private Precedence tighter() {
        return Stream.of(values())
                .filter(other -> other.compareTo(this) > 0)
                .findFirst()
                .orElse(NAME);
    }

    /** A text of this precedence, in brackets if its place needs a tighter one. */
    public String fit(String text, Precedence needed) {
        return compareTo(needed) < 0 ? "(" + text + ")" : text;
    }
}
