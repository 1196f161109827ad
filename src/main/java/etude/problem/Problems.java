package etude.problem;

import etude.problem.hockey.Hockey;
import etude.problem.hypercheckers.Hypercheckers;
import etude.text.BadInput;
import java.util.List;

/** The problems that Étude knows. */
public final class Problems {
    private static final List<TaughtProblem> ALL = List.of(new Hypercheckers(), new Hockey());

    private Problems() {}

    public static List<TaughtProblem> all() {
        return ALL;
    }

    public static TaughtProblem named(String id) {
        for (TaughtProblem problem : ALL) {
            if (problem.id().equals(id)) {
                return problem;
            }
        }
        throw new BadInput(
                "problem.unknown",
                id,
                String.join(", ", ALL.stream().map(TaughtProblem::id).toList()));
    }
}
