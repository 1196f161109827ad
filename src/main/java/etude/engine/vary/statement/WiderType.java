package etude.engine.vary.statement;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.TextSpan;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** An {@code int} variable or method becomes {@code long}, with what is read or multiplied into it. */
public final class WiderType extends EditKind {
    private static final double LIKELIHOOD = 0.95;
    private static final Map<String, String> WIDER = Map.of(
            "int", "long",
            "Integer", "Long",
            "nextInt", "nextLong",
            "parseInt", "parseLong",
            "float", "double",
            "short", "int",
            "byte", "int",
            "char", "int",
            "readInt", "readLong",
            "ni", "nl");

    @Override
    public @Nullable Void visitVariable(VariableTree node, EditSite site) {
        if (site.parent() instanceof ForLoopTree || site.tree().end(node.getType()) < 0) {
            return null;
        }
        if (site.is(TypeKind.DOUBLE, node) && node.getInitializer() instanceof LiteralTree) {
            site.replace(0.85, site.spanOf(node.getType()), "long");
        }
        if (!site.clues().mayOverflow()) {
            return null;
        }
        Map<TextSpan, String> type = widened(Stream.of(node.getType()), site);
        if (type.isEmpty()) {
            return null;
        }
        // In "int a = nextInt(), b = nextInt()" both have one type.
        Map<TextSpan, String> all = widened(
                Syntax.childrenOf(site.parent()).stream()
                        .filter(other -> other instanceof VariableTree
                                && site.tree().start(other) == site.tree().start(node)),
                site);
        site.replaceAll(LIKELIHOOD, type);
        site.replaceAll(LIKELIHOOD, all);
        if (node.getInitializer() instanceof BinaryTree product && site.is(TypeKind.INT, product)) {
            all.put(TextSpan.at(site.tree().start(product)), "(long) ");
            site.replaceAll(LIKELIHOOD - 0.01, all);
        }
        return null;
    }

    @Override
    public @Nullable Void visitMethod(MethodTree node, EditSite site) {
        if (site.clues().mayOverflow() && node.getReturnType() != null) {
            Stream.of(
                            Stream.of(node.getReturnType()),
                            Stream.concat(Stream.of(node.getReturnType()), node.getParameters().stream()))
                    .map(parts -> widened(parts, site))
                    .filter(texts -> !texts.isEmpty())
                    .forEach(texts -> site.replaceAll(LIKELIHOOD, texts));
        }
        return null;
    }

    /** The new name for each narrow type and each method that reads one. */
    private static Map<TextSpan, String> widened(Stream<? extends Tree> parts, EditSite site) {
        Map<TextSpan, String> texts = new HashMap<>();
        parts.flatMap(Syntax::within).filter(part -> site.tree().end(part) >= 0).forEach(part -> {
            String name = part instanceof MemberSelectTree select
                    ? select.getIdentifier().toString()
                    : part instanceof IdentifierTree || part instanceof PrimitiveTypeTree ? part.toString() : "";
            int end = site.tree().end(part);
            if (WIDER.containsKey(name)) {
                texts.put(new TextSpan(end - name.length(), end), WIDER.get(name));
            }
        });
        return texts;
    }
}
