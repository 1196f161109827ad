package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.explain.Feedback;
import etude.problem.Problem;
import etude.problem.Problems;
import etude.problem.Task;
import etude.problem.TaughtProblem;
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

    /**
     * Such code is not waited for: it gets a fifth of the limit, and must then prove endless, or grow to twice the
     * whole limit on the largest test. That says nothing of narrower groups, so code that fails one gets all its time.
     */
    private static boolean isHopelesslySlow(Corpus.Wrong wrong, Problem problem) {
        return wrong.verdict().equals(Verdict.TIME_LIMIT.id())
                && (wrong.passes() == null
                        || wrong.passes().size() == problem.groups().size() - 1);
    }

    private void isRejectedAndExplained(Corpus.Wrong wrong) {
        TaughtProblem taught = Problems.named(problem);
        Task task = taught.task(wrong.task()).orElseThrow();
        boolean hurried = isHopelesslySlow(wrong, taught);
        Problem timed = hurried ? new RetimedProblem(taught, taught.timeLimitMillis() / 5) : taught;
        // The verdict is that of the first failure, so the other tests are run only where the groups are labelled.
        ScoreReport.FailedTest failed;
        if (wrong.passes() != null) {
            ScoreReport report = judge.check(
                    timed,
                    task,
                    Submission.alone(new Source(Source.FILE, wrong.source(problem))),
                    Judge.ProgressListener.NONE,
                    new Cancellation());
            assertThat(report.groups())
                    .as("%s", wrong)
                    .filteredOn(ScoreReport.Score::passed)
                    .extracting(score -> score.group().id())
                    .isEqualTo(wrong.passes());
            failed = report.failure().orElseThrow();
        } else {
            failed = firstFailure(timed, task, wrong.source(problem));
        }
        Verdict verdict = failed.trial().verdict();
        Feedback feedback = explainer.explain(failed, new Cancellation());
        judged++;
        if (feedback.finding().isEmpty()) {
            unnamed.add(wrong.toString());
        }

        assertThat(verdict.id()).as("%s", wrong).isEqualTo(wrong.verdict());
        if (hurried && !"endless-loop".equals(wrong.mistake())) {
            assertThat(feedback.growth().orElseThrow().secondsAtFullSize())
                    .as("%s", wrong)
                    .isGreaterThan(2 * taught.timeLimitMillis() / 1000.0);
        }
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
