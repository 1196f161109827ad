package etude.benchmark;

import etude.Attempt;
import etude.Corpus;
import etude.engine.Cancellation;
import etude.explain.Explainer;
import etude.explain.Feedback;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.locate.Suspects;
import etude.text.Language;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Prints what each beginner's attempt is told, beside its labelled cause; whether the two agree is for a reader to say.
 * With {@code -Dwhere=true} it also counts the lines and the repairs. It is no test.
 */
class AttemptAccuracy {
    private final Cancellation never = new Cancellation();
    private final Map<String, Integer> counts = new TreeMap<>();

    @Test
    @Timeout(value = 30, unit = TimeUnit.MINUTES)
    void measure() {
        try (Judge judge = new Judge()) {
            Explainer explainer = new Explainer(judge, Corpus.IDEAS);
            Attempt.all(System.getProperty("half", "tuned")).stream()
                    .filter(attempt -> attempt.toString().matches(".*(" + System.getProperty("only", "") + ").*"))
                    .forEach(attempt -> attempt.firstFailure(judge)
                            .ifPresentOrElse(
                                    failed -> examine(attempt, failed, judge, explainer),
                                    () -> System.out.println(attempt + " is accepted")));
        }
        System.out.println(counts);
    }

    private void examine(Attempt attempt, ScoreReport.FailedTest failed, Judge judge, Explainer explainer) {
        count("wrong attempts");
        long start = System.nanoTime();
        Feedback feedback = explainer.explain(failed, never);
        feedback.finding().ifPresent(any -> count("told a mistake"));
        System.out.printf(
                "%s, %s, %d ms%n  cause: %s%n  told:  %s%n",
                attempt,
                failed.trial().verdict().id(),
                millisSince(start),
                attempt.cause(),
                feedback.finding()
                        .map(finding -> "[" + finding.mistake().id() + "] "
                                + finding.mistake().advice().in(Language.EN))
                        .orElse("nothing"));
        if (Boolean.getBoolean("where")) {
            locate(attempt, failed, feedback, judge);
        }
    }

    private void locate(Attempt attempt, ScoreReport.FailedTest failed, Feedback feedback, Judge judge) {
        long start = System.nanoTime();
        Suspects found = attempt.locate(judge, failed, feedback);
        String outcome = found.named()
                .map(first -> attempt.isLabelled(first.place()) ? "a labelled line first" : "another line first")
                .orElse("no line");
        count(outcome);
        found.repair().ifPresent(any -> count("mended"));
        System.out.printf(
                "  where: %s, %d ms, %s of %s %s%n",
                outcome,
                millisSince(start),
                found.named()
                        .map(first ->
                                first.place().line() + " by " + first.evidence().orElseThrow())
                        .orElse("-"),
                attempt.lines(),
                found.repair().stream()
                        .flatMap(repair -> repair.lines().stream())
                        .map(line ->
                                line.place().line() + ": " + line.text().strip().replaceAll("\\s+", " "))
                        .toList());
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    private static long millisSince(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }
}
