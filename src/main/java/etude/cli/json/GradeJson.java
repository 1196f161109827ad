package etude.cli.json;

import etude.grade.Obstacle;
import etude.grade.PupilResult;
import etude.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What {@code etude grade --json} prints. */
public record GradeJson(
        boolean complete,
        List<PupilJson> pupils,
        List<MistakeCountJson> mistakes,
        List<Message> notes,
        boolean confined) {
    record PupilJson(
            String name,
            String verdict,
            int score,
            List<GroupJson> groups,
            Optional<String> mistake,
            Optional<Integer> line,
            String file,
            Optional<Message> detail,
            Optional<String> lineFile,
            Optional<String> id,
            List<Message> notes) {
        static PupilJson of(PupilResult result) {
            return new PupilJson(
                    result.pupil().name(),
                    result.verdictId(),
                    result.score(),
                    result.groups().stream().map(GroupJson::withEarned).toList(),
                    result.mistake(),
                    result.blamed().map(PupilResult.BlamedLine::line),
                    result.file(),
                    result.obstacle().map(Obstacle::detail),
                    result.blamed().map(PupilResult.BlamedLine::file),
                    result.pupil().id(),
                    result.notes());
        }
    }

    record MistakeCountJson(String id, long count, Optional<String> step) {}

    /** {@code stepOf} gives the id of the lesson step that teaches a mistake. */
    public static GradeJson of(
            boolean complete,
            List<PupilResult> results,
            Function<String, Optional<String>> stepOf,
            List<Message> notes,
            boolean confined) {
        return new GradeJson(
                complete,
                results.stream().map(PupilJson::of).toList(),
                PupilResult.mistakesOf(results).stream()
                        .map(mistake -> new MistakeCountJson(
                                mistake.getKey(), mistake.getValue(), stepOf.apply(mistake.getKey())))
                        .toList(),
                notes,
                confined);
    }
}
