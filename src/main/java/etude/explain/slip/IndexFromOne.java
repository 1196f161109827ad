package etude.explain.slip;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A number that counts from 1 is used as an index. */
public final class IndexFromOne implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program
                .all(ArrayAccessTree.class)
                .map(ArrayAccessTree::getIndex)
                .filter(index -> index instanceof ArrayAccessTree
                        || program.declarationOf(index)
                                .filter(it -> !(program.parentOf(it) instanceof ForLoopTree))
                                .isPresent())
                .collect(Collectors.groupingBy(
                        index -> ownerOfParameter(program, index)
                                .map(Object::toString)
                                .orElse(index.toString()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(uses -> uses.stream()
                        .flatMap(use -> program.declarationOf(use).stream())
                        .flatMap(program::usesOf)
                        .noneMatch(program::isUpdated))
                .map(uses -> new TrapSite(
                        "index-from-one",
                        uses.get(0),
                        List.of(program.textOf(uses.get(0))),
                        uses.stream().map(use -> program.behind(use, " - 1")).toList()));
    }

    /** The two parameters of a comparator go wrong together. */
    private static Optional<Tree> ownerOfParameter(ProgramTree program, Tree index) {
        return program.declarationOf(index)
                .map(program::parentOf)
                .filter(owner -> owner instanceof LambdaExpressionTree || owner instanceof MethodTree);
    }
}
