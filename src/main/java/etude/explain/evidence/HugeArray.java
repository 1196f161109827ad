package etude.explain.evidence;

import com.sun.source.tree.NewArrayTree;
import etude.engine.run.Failure;
import etude.explain.site.ProgramTree;
import etude.judge.JudgedRun;
import etude.judge.Verdict;
import java.util.Optional;

/** The memory ran out at the making of one array, before the code had done any work to speak of. */
public final class HugeArray implements EvidenceSource {

    @Override
    public Optional<Finding> find(Investigation attempt) {
        JudgedRun failing = attempt.failing;
        if (failing.verdict() != Verdict.MEMORY_LIMIT
                || failing.ranAway()
                || !failing.input().isSmall()) {
            return Optional.empty();
        }
        ProgramTree tree = attempt.tree();
        return failing.run().failure().frames().stream()
                .limit(1)
                .map(Failure.CallSite::place)
                .filter(place -> tree.all(NewArrayTree.class)
                        .filter(array -> !array.getDimensions().isEmpty()
                                && tree.loopAround(array).isEmpty())
                        .anyMatch(array -> attempt.runs
                                .solution
                                .code()
                                .placeOf(tree.start(array))
                                .isOnLineOf(place)))
                .map(place -> Finding.at(place, "huge-array", failing.run().memoryMegabytes()))
                .findFirst();
    }
}
