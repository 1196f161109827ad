package etude.engine.vary.edit;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import etude.engine.compile.SyntaxTree;
import etude.engine.source.Lexer;
import etude.engine.source.Token;
import java.util.stream.Collectors;

/** The sign between two operands, and where it stands. */
public record Operator(String sign, TextSpan span) {
    public static Operator between(SyntaxTree tree, Tree left, Tree right) {
        String sign = Lexer.code(tree.text().substring(tree.end(left), tree.start(right))).stream()
                .map(Token::text)
                .collect(Collectors.joining());
        int start = tree.operatorBetween(left, right);
        return new Operator(sign, new TextSpan(start, start + sign.length()));
    }

    public static Operator of(SyntaxTree tree, BinaryTree node) {
        return between(tree, node.getLeftOperand(), node.getRightOperand());
    }
}
