package etude.grade;

import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One row of the marks. It holds no output and no input, so that a large class takes no more memory than a small one.
 *
 * @param verdict empty if the pupil has an obstacle instead
 */
public record PupilResult(
        Pupil pupil,
        Optional<Verdict> verdict,
        List<ScoreReport.Score> groups,
        Optional<String> mistake,
        OptionalInt line) {
    public int score() {
        return groups.stream().mapToInt(ScoreReport.Score::earned).sum();
    }

    public String verdictId() {
        return verdict.map(Verdict::id)
                .orElseGet(() -> pupil.obstacle().orElseThrow().id());
    }

    public Message verdictTitle() {
        return verdict.map(Verdict::title)
                .orElseGet(() -> pupil.obstacle().orElseThrow().title());
    }

    /** The class's mistakes with their counts, the commonest first. */
    public static List<Map.Entry<String, Long>> mistakesOf(List<PupilResult> results) {
        return results.stream()
                .flatMap(result -> result.mistake.stream())
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
    }
}
