package etude.explain;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Attempt;
import etude.Corpus;
import etude.engine.Cancellation;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.locate.Suspects;
import etude.problem.Mistake;
import etude.text.Language;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fixed sample of the tuned attempts, so that a lost explanation fails the build. {@code AttemptAccuracy} shows them all. */
class AttemptSampleTest {
    private static final List<Attempt> ATTEMPTS = Attempt.all("tuned");
    private static final Cancellation NEVER = new Cancellation();
    private static final Judge JUDGE = new Judge(1);
    private static final Explainer EXPLAINER = new Explainer(JUDGE, Corpus.IDEAS);

    @AfterAll
    static void stop() {
        JUDGE.close();
    }

    private static Attempt attempt(String name) {
        return ATTEMPTS.stream()
                .filter(attempt -> attempt.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Feedback feedbackOn(String name) {
        return EXPLAINER.explain(attempt(name).firstFailure(JUDGE).orElseThrow(), NEVER);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hockey minutes-09 | order-ignored | the same whatever order holds",
                "hockey minutes-11 | missing-braces | The if … else on line 6",
                "hockey lanes-05 | bench-gets-rows | Players with no minutes get a row",
                "hockey substitutions-11 | padded-result | rows that nothing was put in",
                "hockey totalStrength-11 | equal-numbers | only when some of the numbers are equal",
                "hypercheckers multiplicities-09 | transposed-result | your rows are the answer's columns",
                "hypercheckers multiplicities-24 | huge-array | Line 4 makes an array",
                "hypercheckers pairCounts-11 | stray-semicolon | on line 6 ends the if",
                "hypercheckers windowSizes-03 | window-bound | exactly k times the smallest is left out",
                "hypercheckers windowSizes-14 | wrong-end | Only the last element",
                "hypercheckers scoresFor-13 | ignored-parameter | whatever t holds",
                "hypercheckers countScores-27 | overwritten-sum | Line 9 replaces total",
                "hypercheckers program-10 | cards-unsorted | in the order in which they were given"
            })
    void attemptIsToldItsMistake(String name, String id, String words) {
        Mistake mistake = feedbackOn(name).finding().orElseThrow().mistake();
        assertThat(mistake.id()).isEqualTo(id);
        assertThat(mistake.advice().in(Language.EN)).contains(words);
        assertThat(mistake.advice().in(Language.RU)).containsPattern("[а-я]{4}");
    }

    @Test
    void strengthsOfTheFailingInputAreUnlikeEachOtherAndTheNumbers() {
        int[] strengths = feedbackOn("hockey order-03")
                .counterexample()
                .orElseThrow()
                .input()
                .modelled()
                .orElseThrow()
                .items();
        assertThat(strengths).doesNotHaveDuplicates();
        assertThat(IntStream.of(strengths).min().orElseThrow()).isGreaterThan(strengths.length);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hockey minutes-09",
                "hypercheckers multiplicities-23",
                "hypercheckers multiplicities-25",
                "hypercheckers scoresFor-05",
                "hypercheckers windowSizes-13",
                "hypercheckers windowSizes-28",
                "hypercheckers pairCounts-12"
            })
    void labelledLinesAreMended(String name) {
        Attempt attempt = attempt(name);
        ScoreReport.FailedTest failed = attempt.firstFailure(JUDGE).orElseThrow();
        Suspects found = attempt.locate(JUDGE, failed, EXPLAINER.explain(failed, NEVER));
        assertThat(found.certainty()).isEqualTo(Suspects.Certainty.MENDED);
        assertThat(found.lines()).hasSize(3);
        assertThat(found.named().orElseThrow().place()).matches(attempt::isLabelled);
    }
}
