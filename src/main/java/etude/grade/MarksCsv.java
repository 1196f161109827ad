package etude.grade;

import etude.problem.Problem;
import etude.text.Language;
import etude.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The marks as CSV that a spreadsheet opens by a double click. */
public final class MarksCsv {
    private MarksCsv() {}

    /** Excel takes UTF-8 only after a byte-order mark, and in a Russian locale parts cells only at semicolons. */
    public static String of(Problem problem, List<PupilResult> results, Language language) throws IOException {
        StringBuilder text = new StringBuilder("\ufeff");
        try (CSVPrinter csv = new CSVPrinter(
                text,
                CSVFormat.EXCEL
                        .builder()
                        .setDelimiter(language == Language.RU ? ';' : ',')
                        .get())) {
            csv.printRecord(Stream.of(
                            Stream.of("name", "verdict", "score"),
                            problem.groups().stream().map(group -> asText(group.id())),
                            Stream.of("mistake", "line", "file", "lineFile", "id", "note"))
                    .flatMap(Function.identity()));
            for (PupilResult result : results) {
                csv.printRecord(Stream.of(
                                Stream.of(
                                        asText(result.pupil().name()),
                                        result.verdictId(),
                                        Integer.toString(result.score())),
                                result.groups().stream().map(group -> Integer.toString(group.earned())),
                                Stream.of(
                                        result.mistake().orElse(""),
                                        result.blamed()
                                                .map(blamed -> Integer.toString(blamed.line()))
                                                .orElse(""),
                                        asText(result.file()),
                                        asText(result.blamed()
                                                .map(PupilResult.BlamedLine::file)
                                                .orElse("")),
                                        result.pupil().id().orElse(""),
                                        asText(noteOn(result, language))))
                        .flatMap(Function.identity()));
            }
        }
        return text.toString();
    }

    private static String noteOn(PupilResult result, Language language) {
        return Stream.concat(result.obstacle().map(Obstacle::detail).stream(), result.notes().stream())
                .map(note -> Printable.plain(note, language))
                .collect(Collectors.joining(" "));
    }

    /** An apostrophe keeps a cell from being run as a formula, also one that starts where a spreadsheet wrongly splits it. */
    private static String asText(String text) {
        return Printable.of(text).replace('\n', ' ').replaceAll("(^|[,;])(?=\\s*\"?[-=+@＝＋－＠])", "$1'");
    }
}
