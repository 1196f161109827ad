package etude.engine.vary;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import etude.engine.compile.SyntaxTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeKind;

/** Gathers the edits of one text, each with the anchor that the scan is in. */
final class EditCollector {
    final SyntaxTree tree;
    final List<SourceEdit> edits = new ArrayList<>();
    Optional<SourceEdit.Anchor> anchor = Optional.empty();
    private final Set<String> seen = new HashSet<>();

    EditCollector(SyntaxTree tree) {
        this.tree = tree;
    }

    SourceEdit.Range rangeOf(Tree node) {
        return new SourceEdit.Range(tree.start(node), tree.end(node));
    }

    void replace(EditKind kind, Tree node, String text) {
        replace(kind, node, text, node);
    }

    void replace(EditKind kind, Tree node, String text, Tree focus) {
        add(kind, rangeOf(node), text, rangeOf(focus), anchor);
    }

    void replaceAt(EditKind kind, int start, int length, String text, Tree focus) {
        add(kind, new SourceEdit.Range(start, start + length), text, rangeOf(focus), anchor);
    }

    /** The edit is cut down to what differs, and dropped if that spans lines. */
    void add(
            EditKind kind,
            SourceEdit.Range range,
            String text,
            SourceEdit.Range focus,
            Optional<SourceEdit.Anchor> within) {
        String old = tree.text().substring(range.start(), range.end());
        int head = Arrays.mismatch(old.toCharArray(), text.toCharArray());
        int tail = 0;
        while (head >= 0
                && tail < Math.min(old.length(), text.length()) - head
                && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        if (head >= 0) {
            String replacement = text.substring(head, text.length() - tail);
            SourceEdit.Range changed = new SourceEdit.Range(range.start() + head, range.end() - tail);
            if (!(old.substring(head, old.length() - tail) + replacement).contains("\n")
                    && seen.add(changed + replacement)) {
                edits.add(new SourceEdit(kind, changed, replacement, focus, within));
            }
        }
    }

    /** Its text, in brackets unless it binds as tightly as a name. */
    String tight(Tree node) {
        boolean loose = node instanceof BinaryTree
                || node instanceof ConditionalExpressionTree
                || node instanceof AssignmentTree
                || node instanceof InstanceOfTree
                || node instanceof TypeCastTree;
        return loose ? "(" + tree.textOf(node) + ")" : tree.textOf(node);
    }

    boolean isWhole(Tree node) {
        return Set.of(TypeKind.INT, TypeKind.LONG).contains(tree.unboxedKindOf(node));
    }

    boolean isNumber(Tree node) {
        return tree.unboxedKindOf(node).isPrimitive() && tree.unboxedKindOf(node) != TypeKind.BOOLEAN;
    }

    boolean haveSameType(Tree first, Tree second) {
        return tree.types().isSameType(tree.typeOf(first), tree.typeOf(second));
    }
}
