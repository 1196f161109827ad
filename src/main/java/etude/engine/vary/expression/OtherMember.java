package etude.engine.vary.expression;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.TextSpan;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** A method or a field becomes one that is taken for it: {@code min} becomes {@code max}, and {@code p.x}, {@code p.y}. */
public final class OtherMember extends EditKind {
    private static final List<List<String>> CONFUSED = Stream.of(
                    "min max",
                    "floor ceil round",
                    "print println",
                    "next nextLine",
                    "first last",
                    "firstKey lastKey",
                    "firstEntry lastEntry",
                    "pollFirst pollLast",
                    "peekFirst peekLast",
                    "pollFirst peekFirst",
                    "pollLast peekLast",
                    "addFirst addLast",
                    "getFirst getLast",
                    "removeFirst removeLast",
                    "offerFirst offerLast",
                    "add push",
                    "poll peek",
                    "pop peek",
                    "floor lower ceiling higher",
                    "floorKey lowerKey ceilingKey higherKey",
                    "floorEntry lowerEntry ceilingEntry higherEntry",
                    "headMap tailMap",
                    "headSet tailSet",
                    "getKey getValue",
                    "indexOf lastIndexOf",
                    "startsWith endsWith contains equals",
                    "naturalOrder reverseOrder",
                    "anyMatch allMatch noneMatch",
                    "put putIfAbsent",
                    "toUpperCase toLowerCase",
                    "isUpperCase isLowerCase",
                    "MIN_VALUE MAX_VALUE")
            .map(names -> List.of(names.split(" ")))
            .toList();

    private static final Map<String, String> SORTED = Map.of("HashMap", "TreeMap", "HashSet", "TreeSet");

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree node, EditSite site) {
        rename(site);
        return null;
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree node, EditSite site) {
        rename(site);
        return null;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree node, EditSite site) {
        if (site.tree().elementOf(node) instanceof ExecutableElement) {
            rename(site);
        }
        return null;
    }

    /** A {@code HashMap} becomes a {@code TreeMap}, in the declared type too. */
    @Override
    public @Nullable Void visitVariable(VariableTree node, EditSite site) {
        SORTED.forEach((unsorted, sorted) -> {
            Map<TextSpan, String> names = Syntax.within(node)
                    .filter(part -> part instanceof IdentifierTree name
                            && name.getName().contentEquals(unsorted)
                            && site.tree().end(part) >= 0)
                    .collect(Collectors.toMap(site::spanOf, name -> "java.util." + sorted, (one, same) -> one));
            if (!names.isEmpty() && node.getInitializer() instanceof NewClassTree) {
                site.replaceAll(0.75, names);
            }
        });
        return null;
    }

    /** A {@code peek} that stands alone does nothing, so it is the likelier slip. */
    private static boolean isUsedForItsEffect(EditSite site) {
        return site.ancestors().limit(2).anyMatch(ExpressionStatementTree.class::isInstance);
    }

    private static void rename(EditSite site) {
        Element used = site.tree().elementOf(site.node());
        // The "class" of int.class is a field with no class to own it, and the length of an array has no peers.
        if (used == null
                || !(used.getKind() == ElementKind.METHOD || used.getKind().isField())
                || !(used.getEnclosingElement() instanceof TypeElement owner)
                || Set.of("class", "this", "super")
                        .contains(used.getSimpleName().toString())) {
            return;
        }
        String name = used.getSimpleName().toString();
        int end = site.tree().end(site.node());
        TextSpan span = new TextSpan(end - name.length(), end);
        Set<String> confused = CONFUSED.stream()
                .filter(names -> names.contains(name))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        boolean isOwnClass = site.tree().trees().getTree(owner) != null;
        for (Element other : owner.getEnclosedElements()) {
            String otherName = other.getSimpleName().toString();
            if (confused.contains(otherName)) {
                site.replace(isUsedForItsEffect(site) ? 0.91 : 0.9, span, otherName);
            } else if (isOwnClass
                    && other.getKind() == used.getKind()
                    && other.asType().toString().equals(used.asType().toString())) {
                site.replace(0.62, span, otherName);
            }
        }
    }
}
