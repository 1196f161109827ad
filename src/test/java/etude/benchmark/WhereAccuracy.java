package etude.benchmark;

import etude.judge.Judge;
import etude.locate.Fault;
import etude.locate.Suspects;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Prints how often {@code where} is right on one half of the faults: {@code mvn -q test -Dtest=WhereAccuracy -Dhalf=held-out}. It is no test. */
class WhereAccuracy {
    @Test
    @Timeout(3600)
    void measure() {
        String half = System.getProperty("half", "tuned");
        Map<String, int[]> counts = new TreeMap<>();
        List<Long> times = new ArrayList<>();
        try (Judge judge = new Judge()) {
            for (Fault fault : Fault.all(half)) {
                TaughtProblem problem = Problems.named(fault.problem());
                long start = System.nanoTime();
                Suspects found = Fault.locate(judge, problem, problem.program(), fault.source(half));
                times.add((System.nanoTime() - start) / 1_000_000);
                List<Integer> lines = found.lines().stream()
                        .map(suspect -> suspect.place().line())
                        .toList();
                boolean[] hits = {
                    true,
                    !lines.isEmpty() && fault.lines().contains(lines.get(0)),
                    !Collections.disjoint(lines, fault.lines()),
                    found.certainty() == Suspects.Certainty.MENDED
                };
                int[] row = counts.computeIfAbsent(
                        fault.kind().equals("several-places") ? "several places" : "one line",
                        kind -> new int[hits.length]);
                Arrays.setAll(row, i -> row[i] + (hits[i] ? 1 : 0));
                System.out.printf(
                        "%s %s ms %s %s: %s, wanted %s, %s %s%n",
                        hits[1] ? "+" : hits[2] ? "~" : "-",
                        times.get(times.size() - 1),
                        fault.kind(),
                        fault.name(),
                        lines,
                        fault.lines(),
                        found.certainty(),
                        found.repair().stream()
                                .flatMap(repair -> repair.lines().stream())
                                .map(line -> line.text().strip())
                                .toList());
            }
        }
        counts.forEach((kind, row) ->
                System.out.printf("| %s, %s | %s | %s | %s | %s |%n", half, kind, row[0], row[1], row[2], row[3]));
        Collections.sort(times);
        System.out.printf(
                "with the check: median %s ms, longest %s ms%n",
                times.get(times.size() / 2), times.get(times.size() - 1));
    }
}
