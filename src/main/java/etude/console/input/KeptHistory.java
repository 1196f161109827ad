package etude.console.input;

import etude.storage.HistoryFile;
import java.time.Instant;
import org.jline.reader.impl.history.DefaultHistory;

/** JLine's history, with its file kept by us: JLine's own reading throws at a letter or an escape that is cut in two. */
final class KeptHistory extends DefaultHistory {
    private static final int LONGEST_REMEMBERED = 20_000;

    private final HistoryFile file;

    KeptHistory(HistoryFile file) {
        this.file = file;
    }

    @Override
    public void load() {
        file.read().forEach(entry -> internalAdd(Instant.EPOCH, entry));
    }

    @Override
    public void add(Instant time, String line) {
        if (line.length() <= LONGEST_REMEMBERED && (isEmpty() || !get(last()).equals(line))) {
            super.add(time, line);
            file.append(time, line);
        }
    }
}
