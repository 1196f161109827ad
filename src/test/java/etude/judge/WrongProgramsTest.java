package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.problem.Problems;
import etude.problem.Task;
import etude.problem.TestInput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The proof of the hidden tests and of the coach: every wrong program is rejected, and none is misnamed. */
abstract class WrongProgramsTest extends Judging {
    private final String problem;
    private final int smallEnough;
    private final List<String> unnamed = new ArrayList<>();
    private int judged;

    WrongProgramsTest(String problem, int smallEnough) {
        this.problem = problem;
        this.smallEnough = smallEnough;
    }

    @TestFactory
    Stream<DynamicTest> wrongCode() {
        List<Corpus.Wrong> corpus = Corpus.wrong(problem);
        assertThat(corpus)
                .filteredOn(wrong -> wrong.task().equals(Task.PROGRAM))
                .hasSizeGreaterThanOrEqualTo(20);
        assertThat(corpus)
                .extracting(Corpus.Wrong::task)
                .containsAll(
                        Problems.named(problem).tasks().stream().map(Task::id).toList());
        return Stream.concat(
                corpus.stream()
                        .map(wrong -> DynamicTest.dynamicTest(
                                wrong.toString(),
                                () -> Assertions.assertTimeoutPreemptively(
                                        Duration.ofMinutes(3), () -> isRejectedAndExplained(wrong)))),
                Stream.of(DynamicTest.dynamicTest("four in five are named", () -> {
                    System.out.printf(
                            "%s: %d of %d named; not named: %s%n", problem, judged - unnamed.size(), judged, unnamed);
                    assertThat(judged).isEqualTo(corpus.size());
                    assertThat(unnamed).hasSizeLessThanOrEqualTo(corpus.size() / 5);
                })));
    }

    private void isRejectedAndExplained(Corpus.Wrong wrong) {
        ScoreReport report = check(problem, wrong.task(), wrong.source(problem));
        Feedback feedback = explain(report);
        judged++;
        if (feedback.finding().isEmpty()) {
            unnamed.add(wrong.toString());
        }

        assertThat(report.verdict().id()).as("%s", wrong).isEqualTo(wrong.verdict());
        if (wrong.passes() != null) {
            assertThat(report.groups())
                    .as("%s", wrong)
                    .filteredOn(ScoreReport.Score::passed)
                    .extracting(score -> score.group().id())
                    .isEqualTo(wrong.passes());
        }
        feedback.finding().ifPresent(finding -> {
            assertThat(finding.mistake().id()).as("%s", wrong).isEqualTo(wrong.mistake());
            assertThat(feedback.speedNotesOf(report)).isEmpty();
            if (wrong.line() != null) {
                assertThat(finding.place().orElseThrow().lineText())
                        .as("%s", wrong)
                        .contains(wrong.line());
            }
        });
        if (report.verdict() == Verdict.WRONG_ANSWER || report.verdict() == Verdict.RUNTIME_ERROR) {
            assertThat(feedback.counterexample()).as("%s", wrong).isPresent();
            TestInput input = feedback.counterexample().orElseThrow().input();
            assertThat(Problems.named(problem).read(input.text()).size()).isEqualTo(input.size());
            if (report.failure().orElseThrow().trial().input().size() <= smallEnough) {
                assertThat(input.size()).as("%s", wrong).isLessThanOrEqualTo(smallEnough);
            }
        }
    }
}
