package etude.locate;

import static org.assertj.core.api.Assertions.assertThat;

import etude.judge.Judge;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A fixed sample of the tuned faults, so that a loss of accuracy fails the build. {@code WhereAccuracy} measures them all. */
class FaultSampleTest {
    private static final List<String> SAMPLE = List.of(
            "exactly two for at least two",
            "first card has no previous",
            "search never narrows to an end",
            "output file not closed",
            "weakest first",
            "whole-match test on stamina");

    private static Judge judge;

    @BeforeAll
    static void start() {
        judge = new Judge(1);
    }

    @AfterAll
    static void stop() {
        judge.close();
    }

    @ParameterizedTest
    @MethodSource("sample")
    void labelledLinesAreMended(String name) {
        Fault fault = Fault.all("tuned").stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        TaughtProblem problem = Problems.named(fault.problem());

        Suspects found = Fault.locate(
                judge, new ScaledDown(problem, Optional.empty()), problem.program(), fault.source("tuned"));

        assertThat(found.repair().orElseThrow().lines())
                .extracting(line -> line.place().line())
                .isSubsetOf(fault.lines());
    }

    static List<String> sample() {
        return SAMPLE;
    }
}
