package etude.engine.vary.edit;

import com.sun.source.tree.Tree;
import etude.engine.compile.SyntaxTree;

/** A stretch of the compiled text, from {@code start} up to {@code end}. */
public record TextSpan(int start, int end) {
    public static TextSpan at(int position) {
        return new TextSpan(position, position);
    }

    public static TextSpan of(SyntaxTree tree, Tree node) {
        return new TextSpan(tree.start(node), tree.end(node));
    }

    public int length() {
        return end - start;
    }

    public boolean contains(TextSpan other) {
        return start <= other.start && other.end <= end;
    }

    /** Both, and all between them. */
    public TextSpan joinedWith(TextSpan other) {
        return new TextSpan(Math.min(start, other.start), Math.max(end, other.end));
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
