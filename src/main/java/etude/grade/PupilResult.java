package etude.grade;

import etude.engine.source.Place;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.Problem;
import etude.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One row of the marks. It holds no output and no input, so that a large class takes no more memory than a small one.
 *
 * @param file the judged file with main, or else what was handed in, within the class's folder
 * @param verdict empty if there is an {@code obstacle} instead
 * @param blamed the line of the named mistake or of the compile error
 * @param notes what else the teacher should know of this row
 */
public record PupilResult(
        Pupil pupil,
        String file,
        Optional<Verdict> verdict,
        Optional<Obstacle> obstacle,
        List<ScoreReport.Score> groups,
        Optional<String> mistake,
        Optional<BlamedLine> blamed,
        List<Message> notes) {
    /** {@code label} is as in {@link Place#label}, and {@code file} within the class's folder. */
    public record BlamedLine(int line, String label, String file) {}

    static PupilResult unjudged(Pupil pupil, Problem problem, Obstacle obstacle) {
        return new PupilResult(
                pupil,
                pupil.firstEntry(),
                Optional.empty(),
                Optional.of(obstacle),
                problem.groups().stream()
                        .map(group -> new ScoreReport.Score(group, false))
                        .toList(),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    PupilResult withNote(Message note) {
        return new PupilResult(
                pupil,
                file,
                verdict,
                obstacle,
                groups,
                mistake,
                blamed,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public int score() {
        return groups.stream().mapToInt(ScoreReport.Score::earned).sum();
    }

    public boolean isAccepted() {
        return verdict.equals(Optional.of(Verdict.ACCEPTED));
    }

    /** Whether its 0 is no mark, since the fault is not the pupil's. */
    public boolean isNotJudged() {
        return obstacle.filter(it -> it.kind() == Obstacle.Kind.NOT_JUDGED).isPresent();
    }

    public String verdictId() {
        return verdict.map(Verdict::id).orElseGet(() -> obstacle.orElseThrow().id());
    }

    public Message verdictTitle() {
        return verdict.map(Verdict::title)
                .orElseGet(() -> obstacle.orElseThrow().title());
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
