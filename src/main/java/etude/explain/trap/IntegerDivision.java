package etude.explain.trap;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code a / b} between whole numbers, where the remainder was needed. */
public final class IntegerDivision implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(BinaryTree.class)
                .filter(division -> division.getKind() == Tree.Kind.DIVIDE && program.isWhole(division))
                .flatMap(division -> {
                    TrapSite.TextChange exact = program.before(division, "(double) ");
                    Optional<Tree> whole = program.around(division)
                            .takeWhile(outer -> (outer instanceof BinaryTree || outer instanceof ParenthesizedTree)
                                    && program.isWhole(outer))
                            .reduce((inner, outer) -> outer);
                    // A fraction that is compared or kept as one, and else one that further arithmetic makes whole
                    // again.
                    Stream<List<TrapSite.TextChange>> mends = Stream.concat(
                            Stream.of(List.of(exact)),
                            whole.stream()
                                    .map(outer -> List.of(
                                            exact,
                                            program.before(outer, "(" + program.typeNameOf(outer) + ") Math.round("),
                                            program.behind(outer, ")"))));
                    return mends.map(mend ->
                            new TrapSite("integer-division", division, List.of(program.textOf(division)), mend));
                });
    }
}
