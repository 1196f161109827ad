package etude.explain.trap;

import com.sun.source.tree.IdentifierTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** A {@code HashMap} or {@code HashSet} is walked as if it were sorted. */
public final class HashOrder implements Trap {

    private static final Set<String> UNORDERED =
            Set.of("java.util.HashMap", "java.util.HashSet", "java.util.LinkedHashMap", "java.util.LinkedHashSet");

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        List<IdentifierTree> names = program.all(IdentifierTree.class)
                .filter(name -> program.syntax.elementOf(name) instanceof TypeElement type
                        && UNORDERED.contains(type.getQualifiedName().toString()))
                .toList();
        List<TrapSite.TextChange> sorted = names.stream()
                .map(name -> program.replace(
                        name, name.getName().toString().endsWith("Map") ? "java.util.TreeMap" : "java.util.TreeSet"))
                .toList();
        return names.stream()
                .limit(1)
                .map(name ->
                        new TrapSite("hash-order", name, List.of(name.getName().toString()), sorted));
    }
}
