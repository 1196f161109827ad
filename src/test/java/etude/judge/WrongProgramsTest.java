package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.problem.Problems;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.text.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        // The verdict is that of the first failure, so the other tests are run only where the groups are labelled.
        ScoreReport.FailedTest failed;
        if (wrong.passes() != null) {
            ScoreReport report = check(problem, wrong.task(), wrong.source(problem));
            assertThat(report.groups())
                    .as("%s", wrong)
                    .filteredOn(ScoreReport.Score::passed)
                    .extracting(score -> score.group().id())
                    .isEqualTo(wrong.passes());
            failed = report.failure().orElseThrow();
        } else {
            Task task = Problems.named(problem).task(wrong.task()).orElseThrow();
            Executable code = (Executable) judge.compile(
                    task, Submission.alone(new Source(Source.FILE, wrong.source(problem))), new Cancellation());
            failed = judge.firstFailure(new CompiledSolution(Problems.named(problem), task, code), new Cancellation())
                    .orElseThrow();
        }
        Verdict verdict = failed.trial().verdict();
        Feedback feedback = judge.explain(failed, new Cancellation());
        judged++;
        if (feedback.finding().isEmpty()) {
            unnamed.add(wrong.toString());
        }

        assertThat(verdict.id()).as("%s", wrong).isEqualTo(wrong.verdict());
        feedback.finding().ifPresent(finding -> {
            assertThat(finding.mistake().id()).as("%s", wrong).isEqualTo(wrong.mistake());
            assertThat(feedback.speedNotesOf(new ScoreReport(
                            verdict,
                            0,
                            List.of(),
                            List.of(),
                            List.of(),
                            List.of(Message.of("judge.slow-input")),
                            Optional.of(failed))))
                    .isEmpty();
            if (wrong.line() != null) {
                assertThat(finding.place().orElseThrow().lineText())
                        .as("%s", wrong)
                        .contains(wrong.line());
            }
        });
        if (verdict == Verdict.WRONG_ANSWER || verdict == Verdict.RUNTIME_ERROR) {
            assertThat(feedback.counterexample()).as("%s", wrong).isPresent();
            TestInput input = feedback.counterexample().orElseThrow().input();
            assertThat(Problems.named(problem).read(input.text()).size()).isEqualTo(input.size());
            if (failed.trial().input().size() <= smallEnough) {
                assertThat(input.size()).as("%s", wrong).isLessThanOrEqualTo(smallEnough);
            }
        }
    }
}
