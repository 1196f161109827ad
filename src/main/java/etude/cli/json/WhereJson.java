package etude.cli.json;

import etude.judge.Verdict;
import etude.locate.Evidence;
import etude.locate.Repair;
import etude.locate.Suspects;
import etude.text.Message;
import java.util.List;
import java.util.Optional;

/** What {@code etude where --json} prints. */
public record WhereJson(
        String verdict, List<SuspectJson> suspects, List<Message> notes, Optional<List<MendedLineJson>> repair) {
    record SuspectJson(int line, Optional<MendedLineJson> fix, Optional<String> evidence, Optional<String> file) {}

    record MendedLineJson(int line, String text, Optional<String> file) {
        static MendedLineJson of(Repair.MendedLine mended) {
            return new MendedLineJson(
                    mended.place().line(), mended.text(), mended.place().file());
        }
    }

    public static WhereJson of(Verdict verdict, Suspects suspects, List<Message> notes) {
        return new WhereJson(
                verdict.id(),
                suspects.lines().stream()
                        .map(suspect -> new SuspectJson(
                                suspect.place().line(),
                                suspects.repair()
                                        .filter(repair -> repair.lines().size() == 1)
                                        .map(repair -> repair.lines().get(0))
                                        .filter(line -> line.place().isOnLineOf(suspect.place()))
                                        .map(MendedLineJson::of),
                                suspect.evidence().map(Evidence::id),
                                suspect.place().file()))
                        .toList(),
                notes,
                suspects.repair()
                        .map(repair ->
                                repair.lines().stream().map(MendedLineJson::of).toList()));
    }
}
