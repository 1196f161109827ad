package etude.engine.vary;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import etude.engine.compile.SyntaxTree;
import etude.engine.source.Lexer;
import etude.engine.source.Token;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** Edits of operators and their operands. */
record OperatorEdits(EditCollector out, SyntaxTree tree) {
    private static final List<String> RELATIONS = List.of("<", "<=", ">", ">=", "==", "!=");
    private static final Map<String, String> OTHERS = Map.ofEntries(
            Map.entry("+", "- *"),
            Map.entry("-", "+"),
            Map.entry("*", "+ /"),
            Map.entry("/", "* %"),
            Map.entry("%", "/"),
            Map.entry("&&", "||"),
            Map.entry("||", "&&"),
            Map.entry("&", "| ^"),
            Map.entry("|", "& ^"),
            Map.entry("^", "| &"),
            Map.entry("<<", ">>"),
            Map.entry(">>", "<<"),
            Map.entry("+=", "-= = *="),
            Map.entry("-=", "+= ="),
            Map.entry("*=", "+= = /="),
            Map.entry("/=", "%= *="),
            Map.entry("%=", "/="),
            Map.entry("=", "+= -="),
            Map.entry("|=", "&= = ^="),
            Map.entry("&=", "|= ="));

    void binary(BinaryTree node, Tree parent, boolean mayOverflow) {
        Tree left = node.getLeftOperand();
        Tree right = node.getRightOperand();
        String sign = signBetween(left, right);
        if (RELATIONS.contains(sign)) {
            comparison(node, sign);
            return;
        }
        boolean logical = tree.unboxedKindOf(node) == TypeKind.BOOLEAN;
        if (logical || out.isNumber(node)) {
            otherSigns(left, right, node);
        }
        boolean byOne = sign.matches("[-+]") && tree.textOf(right).matches("1L?");
        out.replace(
                byOne ? EditKind.DROP_ONE : logical ? EditKind.DROP_CLAUSE : EditKind.DROP_TERM,
                node,
                tree.textOf(left));
        out.replace(logical ? EditKind.DROP_CLAUSE : EditKind.DROP_TERM, node, tree.textOf(right));
        if (sign.matches("[-/%]") && !byOne) {
            out.replace(
                    sign.equals("-") ? EditKind.REVERSED_ORDER : EditKind.OPERATOR,
                    node,
                    tree.textOf(right) + " " + sign + " " + out.tight(left));
        }
        if (sign.matches("[*/%]")) {
            offByOne(left, node, true);
            offByOne(right, node, true);
        }
        if (mayOverflow
                && sign.matches("[-+*]|<<")
                && tree.unboxedKindOf(node) == TypeKind.INT
                && !(left instanceof BinaryTree)) {
            out.replace(
                    EditKind.WIDER_CAST,
                    left,
                    left instanceof LiteralTree && out.isWhole(left)
                            ? tree.textOf(left) + "L"
                            : "(long) " + tree.textOf(left),
                    node);
        }
        if (sign.equals("/") && out.isWhole(node)) {
            out.replace(EditKind.ADD_TERM, left, "(" + tree.textOf(left) + " + " + tree.textOf(right) + " - 1)", node);
            out.replace(EditKind.BRACKETS, left, "(double) " + tree.textOf(left), node);
        }
        regroup(node, parent);
    }

    private void regroup(BinaryTree node, Tree parent) {
        if (parent instanceof BinaryTree outer
                && tree.unboxedKindOf(outer) == tree.unboxedKindOf(node)
                && outer.getKind() != node.getKind()) {
            boolean isLeft = outer.getLeftOperand() == node;
            int start = tree.start(isLeft ? node.getRightOperand() : outer);
            int end = tree.end(isLeft ? outer : node.getLeftOperand());
            out.replaceAt(
                    EditKind.BRACKETS, start, end - start, "(" + tree.text().substring(start, end) + ")", outer);
        }
    }

    private void comparison(BinaryTree node, String sign) {
        Tree left = node.getLeftOperand();
        Tree right = node.getRightOperand();
        boolean ordered = out.isNumber(left) && out.isNumber(right);
        for (String other : ordered ? RELATIONS : List.of("==", "!=")) {
            boolean boundary = sign.charAt(0) == other.charAt(0);
            out.replaceAt(
                    boundary ? EditKind.BOUNDARY : EditKind.RELATION,
                    tree.operatorBetween(left, right),
                    sign.length(),
                    other,
                    node);
        }
        if (sign.matches("[=!]=")
                && tree.typeOf(left).getKind() == TypeKind.DECLARED
                && tree.typeOf(right).getKind() == TypeKind.DECLARED) {
            out.replace(
                    EditKind.OTHER_METHOD,
                    node,
                    (sign.equals("!=") ? "!" : "") + out.tight(left) + ".equals(" + tree.textOf(right) + ")");
        }
        offByOne(right, node, false);
        offByOne(left, node, false);
    }

    /** Also serves assignments. */
    void otherSigns(Tree left, Tree right, Tree node) {
        String sign = signBetween(left, right);
        if (sign.equals("=") && right.toString().matches("0L?")) {
            // Nobody means x += 0, and dropping the statement does the same.
            return;
        }
        for (String other : OTHERS.getOrDefault(sign, sign).split(" ", -1)) {
            out.replaceAt(EditKind.OPERATOR, tree.operatorBetween(left, right), sign.length(), other, node);
        }
    }

    private String signBetween(Tree left, Tree right) {
        return Lexer.code(tree.text().substring(tree.end(left), tree.start(right))).stream()
                .map(Token::text)
                .collect(Collectors.joining());
    }

    /** A literal has edits of its own, and so has {@code x + 1}. */
    void offByOne(Tree node, Tree focus, boolean inBrackets) {
        Tree inner = node instanceof ParenthesizedTree brackets ? brackets.getExpression() : node;
        if (out.isWhole(inner)
                && !(inner instanceof LiteralTree)
                && !(inner instanceof BinaryTree sum
                        && tree.textOf(inner).matches("(?s).*[-+] *[0-9]+")
                        && sum.getRightOperand() instanceof LiteralTree)) {
            boolean additive = inner.getKind() == Tree.Kind.PLUS
                    || inner.getKind() == Tree.Kind.MINUS
                    || inner.getKind() == Tree.Kind.MULTIPLY
                    || inner.getKind() == Tree.Kind.DIVIDE
                    || inner.getKind() == Tree.Kind.REMAINDER;
            for (String change : List.of(" + 1", " - 1")) {
                String text = (additive ? tree.textOf(inner) : out.tight(inner)) + change;
                out.replace(EditKind.ADD_ONE, inner, inBrackets && inner == node ? "(" + text + ")" : text, focus);
            }
        }
    }

    void unary(UnaryTree node, boolean isValueUsed) {
        String operand = tree.textOf(node.getExpression());
        String text = tree.textOf(node);
        if (!text.matches("(?s)(\\+\\+|--).*|.*(\\+\\+|--)")) {
            out.replace(
                    node.getKind() == Tree.Kind.LOGICAL_COMPLEMENT ? EditKind.RELATION : EditKind.OPERATOR,
                    node,
                    operand);
            return;
        }
        boolean isPrefix = tree.start(node) < tree.start(node.getExpression());
        String sign = isPrefix ? text.substring(0, 2) : text.substring(text.length() - 2);
        String other = sign.equals("++") ? "--" : "++";
        out.replace(EditKind.OPERATOR, node, isPrefix ? other + operand : operand + other);
        if (isValueUsed) {
            out.replace(EditKind.REVERSED_ORDER, node, isPrefix ? operand + sign : sign + operand);
            out.replace(EditKind.DROP_TERM, node, operand);
        } else {
            out.replace(EditKind.CONSTANT, node, operand + " " + sign.charAt(0) + "= 2");
        }
    }

    /** {@code counters} are the whole-number variables that the condition's statement uses, and {@code bounds} all that are in scope. */
    void condition(Tree condition, List<String> counters, List<String> bounds) {
        String text = tree.textOf(condition);
        if (!(condition instanceof BinaryTree binary
                        && RELATIONS.contains(signBetween(binary.getLeftOperand(), binary.getRightOperand())))
                && condition.getKind() != Tree.Kind.LOGICAL_COMPLEMENT) {
            out.replace(EditKind.NEGATION, condition, "!" + out.tight(condition));
        }
        // Not the bare words, which would make the code behind them unreachable.
        out.replace(EditKind.FORCED, condition, "Boolean.TRUE || " + text);
        out.replace(EditKind.FORCED, condition, "Boolean.FALSE && (" + text + ")");
        String clause = condition.getKind() == Tree.Kind.CONDITIONAL_OR ? "(" + text + ")" : text;
        for (String counter : counters) {
            Stream.of(" > 0", " >= 0", " != 0")
                    .forEach(test -> out.replace(EditKind.ADD_CLAUSE, condition, counter + test + " && " + clause));
            out.replace(EditKind.ADD_CLAUSE, condition, counter + " == 0 || " + text);
            for (String bound : bounds) {
                if (!bound.equals(counter)) {
                    out.replace(EditKind.ADD_CLAUSE, condition, counter + " < " + bound + " && " + clause);
                    out.replace(EditKind.ADD_CLAUSE, condition, counter + " == " + bound + " || " + text);
                }
            }
        }
    }
}
