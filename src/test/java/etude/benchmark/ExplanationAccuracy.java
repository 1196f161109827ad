package etude.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Attempt;
import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.explain.Explainer;
import etude.explain.Feedback;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.text.Language;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Prints what each beginner's attempt is told, beside its labelled cause. Whether the two agree is for a reader to say. */
class ExplanationAccuracy {

    @Test
    @Timeout(value = 30, unit = TimeUnit.MINUTES)
    void explanations() {
        List<Attempt> attempts = Attempt.all(System.getProperty("half", "tuned")).stream()
                .filter(attempt -> attempt.toString().matches(".*(" + System.getProperty("only", "") + ").*"))
                .toList();
        Cancellation never = new Cancellation();
        int named = 0;
        try (Judge judge = new Judge(1)) {
            Explainer explainer = new Explainer(judge, Corpus.IDEAS);
            for (Attempt attempt : attempts) {
                Executable code = (Executable) judge.compile(attempt.task(), attempt.submission(), never);
                Optional<ScoreReport.FailedTest> failed =
                        judge.firstFailure(new CompiledSolution(attempt.problem(), attempt.task(), code), never);
                long start = System.nanoTime();
                Feedback feedback =
                        failed.map(test -> explainer.explain(test, never)).orElse(Feedback.NONE);
                named += feedback.finding().isPresent() ? 1 : 0;
                System.out.printf(
                        "%s, %s, %d ms%n  cause: %s%n  told:  %s%n",
                        attempt,
                        failed.map(test -> test.trial().verdict())
                                .orElse(Verdict.ACCEPTED)
                                .id(),
                        (System.nanoTime() - start) / 1_000_000,
                        attempt.cause(),
                        feedback.finding()
                                .map(finding -> "[" + finding.mistake().id() + "] "
                                        + finding.mistake().advice().in(Language.EN))
                                .orElseGet(() -> "nothing "
                                        + feedback.remarks().stream()
                                                .map(remark -> remark.in(Language.EN))
                                                .toList()));
            }
        }
        System.out.printf("%d of %d are told a mistake%n", named, attempts.size());
        assertThat(attempts).isNotEmpty();
    }
}
