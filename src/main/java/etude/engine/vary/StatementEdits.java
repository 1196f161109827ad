package etude.engine.vary;

import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import etude.engine.compile.SyntaxTree;
import etude.engine.source.Lexer;
import etude.engine.source.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;

/** Edits of whole statements: dropping one, adding one after it, and widening a declaration. */
record StatementEdits(EditCollector out, SyntaxTree tree) {
    private static final Map<String, String> WIDER = Map.of(
            "int",
            "long",
            "Integer",
            "Long",
            "nextInt",
            "nextLong",
            "parseInt",
            "parseLong",
            "float",
            "double",
            "short",
            "int",
            "byte",
            "int",
            "char",
            "int",
            "readInt",
            "readLong",
            "ni",
            "nl");

    void drop(StatementTree node) {

        out.add(EditKind.DROP_STATEMENT, out.rangeOf(node), "", out.rangeOf(node), out.anchor);
    }

    void append(StatementTree node, String statement) {
        out.replaceAt(EditKind.INSERT_STATEMENT, tree.end(node), 0, " " + statement, node);
    }

    void keyword(EditKind kind, Tree node, String old, String other, Tree focus) {
        out.replaceAt(kind, tree.start(node), old.length(), other, focus);
    }

    /** The first type on the line alone, all of them, or all with a cast; each is compiled on its own. */
    void widen(int position) {
        int start = tree.text().lastIndexOf('\n', position) + 1;
        int end = tree.text().indexOf('\n', position) < 0
                ? tree.text().length()
                : tree.text().indexOf('\n', position);
        String line = tree.text().substring(start, end);
        List<Token> narrow = Lexer.code(line).stream()
                .filter(token -> WIDER.containsKey(token.text())
                        && !line.substring(0, token.start()).matches(".*for *\\( *"))
                .toList();
        if (narrow.isEmpty()) {
            return;
        }
        String all = widened(line, narrow);
        SourceEdit.Range range = new SourceEdit.Range(start, end);
        SourceEdit.Range focus = new SourceEdit.Range(
                start + narrow.get(0).start(), start + line.stripTrailing().length());
        Stream.of(widened(line, narrow.subList(0, 1)), all, all.replaceFirst("= (?=[\\w.\\[\\]]+ ?\\*)", "= (long) "))
                .forEach(text -> out.add(EditKind.WIDER_TYPE, range, text, focus, Optional.empty()));
    }

    private static String widened(String line, List<Token> tokens) {
        StringBuilder text = new StringBuilder(line);
        for (int i = tokens.size() - 1; i >= 0; i--) {
            text.replace(
                    tokens.get(i).start(),
                    tokens.get(i).end(),
                    WIDER.getOrDefault(tokens.get(i).text(), ""));
        }
        return text.toString();
    }

    /** An {@code else} joins two statements, so neither can be swapped alone. */
    void dropElse(IfTree node, IfTree next) {
        out.add(
                EditKind.JUMP,
                new SourceEdit.Range(tree.operatorBetween(node.getThenStatement(), next), tree.start(next)),
                "",
                out.rangeOf(next.getCondition()),
                Optional.empty());
    }

    void addElse(IfTree node) {
        out.add(
                EditKind.JUMP,
                new SourceEdit.Range(tree.start(node), tree.start(node)),
                "else ",
                out.rangeOf(node.getCondition()),
                Optional.empty());
    }

    /** The statement that sorts it, if it is an array or a list of plain values. */
    static Optional<String> sorting(VariableElement variable) {
        String type = variable.asType().toString();
        return type.matches("(int|long|char|java.lang.(Integer|Long))\\[]")
                ? Optional.of("java.util.Arrays.sort(" + variable.getSimpleName() + ");")
                : type.matches("java.util.(Array)?List<java.lang.\\w+>")
                        ? Optional.of(variable.getSimpleName() + ".sort(null);")
                        : Optional.empty();
    }
}
