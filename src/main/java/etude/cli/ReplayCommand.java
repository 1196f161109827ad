package etude.cli;

import etude.figure.Tone;
import etude.storage.Transcript;
import etude.storage.TranscriptFormat;
import etude.text.Message;
import etude.text.TextKind;
import etude.view.Page;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** {@code etude replay}: runs a transcript again and shows the entries whose output differs. */
final class ReplayCommand {
    private static final int MOST_SHOWN = 10;

    private ReplayCommand() {}

    static int run(Invocation call) throws IOException {
        Transcript recorded = TranscriptFormat.read(call.text(0, TextKind.DOCUMENT));
        List<Transcript.Exchange> before = recorded.exchanges();
        List<Transcript.Exchange> now =
                ReplayDevice.replay(recorded, call.options().course()).exchanges();
        Page page = call.page();
        int different = 0;
        for (int i = 0; i < before.size(); i++) {
            List<String> old = before.get(i).steadyLines();
            List<String> fresh = i < now.size() ? now.get(i).steadyLines() : List.of();
            if (!old.equals(fresh) && ++different <= MOST_SHOWN) {
                page.heading(
                        page.style()
                                .text(
                                        "cli.entry",
                                        i,
                                        before.get(i).prompt(),
                                        before.get(i)
                                                .typed()
                                                .lines()
                                                .findFirst()
                                                .orElse("")),
                        "");
                showDifference(page, old, fresh);
            }
        }
        call.print(page.outcome(
                different == 0,
                Message.of(different == 0 ? "cli.same" : "cli.different", before.size() - 1, different)));
        return different == 0 ? Invocation.FINE : Invocation.NOT_PASSED;
    }

    /** An entry's output is a screenful, so it is enough to leave out the lines that both versions have. */
    private static void showDifference(Page page, List<String> old, List<String> fresh) {
        boolean reordered = Set.copyOf(old).equals(Set.copyOf(fresh));
        old.stream()
                .filter(line -> reordered || !fresh.contains(line))
                .forEach(line -> page.printed("-" + line, Tone.BAD));
        fresh.stream()
                .filter(line -> reordered || !old.contains(line))
                .forEach(line -> page.printed("+" + line, Tone.GOOD));
    }
}
