package etude.explain.trap;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.stream.Stream;

/** {@code x =+ y}, {@code x = x++} and {@code if (done = true)}. */
public final class MisspeltAssignment implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(AssignmentTree.class).flatMap(assignment -> {
            ExpressionTree target = assignment.getVariable();
            ExpressionTree value = assignment.getExpression();
            int at = program.syntax.operatorBetween(target, value);
            char sign = program.text().charAt(at + 1);
            if ((sign == '+' || sign == '-')
                    && Character.isWhitespace(program.text().charAt(at + 2))) {
                return Stream.of(
                        TrapSite.of("reversed-operator", assignment, program.operator(target, value, 2, sign + "="))
                                .saying(sign));
            }
            if ((value.getKind() == Tree.Kind.POSTFIX_INCREMENT || value.getKind() == Tree.Kind.POSTFIX_DECREMENT)
                    && ((UnaryTree) value).getExpression().toString().equals(target.toString())) {
                return Stream.of(
                        TrapSite.of("lost-increment", assignment, program.replace(assignment, program.textOf(value)))
                                .saying(program.textOf(value), program.textOf(target)));
            }
            return value.getKind() == Tree.Kind.BOOLEAN_LITERAL
                            && program.parentOf(assignment) instanceof ParenthesizedTree
                    ? Stream.of(TrapSite.of("assigned-condition", assignment, program.operator(target, value, 1, "==")))
                    : Stream.empty();
        });
    }
}
