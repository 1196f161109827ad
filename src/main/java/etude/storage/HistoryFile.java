package etude.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The entries that ↑ recalls, one to a line in JLine's format: {@code MILLIS:TEXT}, with line ends and backslashes
 * escaped. They are a convenience, so whatever cannot be read or written is passed over in silence.
 */
public record HistoryFile(Path path) {
    private static final int MOST_ENTRIES = 500;
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern ENTRY = Pattern.compile("(?s)[0-9]{1,18}:([^\\x00\ufffd]+)");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.?)");

    /** The latest entries, oldest first. A file that is damaged or has grown long is written again with only these. */
    public List<String> read() {
        if (!Files.isRegularFile(path)) {
            return List.of();
        }
        try {
            String text = tail();
            List<String> whole = text.lines().filter(ENTRY.asMatchPredicate()).toList();
            List<String> kept = whole.subList(Math.max(0, whole.size() - MOST_ENTRIES), whole.size());
            if (whole.size() > 2 * MOST_ENTRIES || !text.equals(joined(whole)) || Files.size(path) > MOST_BYTES) {
                write(joined(kept), StandardOpenOption.TRUNCATE_EXISTING);
            }
            return kept.stream().map(HistoryFile::entryOf).toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    private String tail() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(Math.max(0, Files.size(path) - MOST_BYTES));
            return new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8);
        }
    }

    private static String joined(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static String entryOf(String line) {
        return ESCAPE.matcher(line.substring(line.indexOf(':') + 1)).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            default -> "$1";
        });
    }

    public void append(Instant time, String entry) {
        String escaped = entry.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
        write(time.toEpochMilli() + ":" + escaped + "\n", StandardOpenOption.APPEND);
    }

    private void write(String text, StandardOpenOption how) {
        try {
            if (Files.notExists(path)) {
                // A temporary file can be read only by its owner.
                Path folder = Files.createDirectories(path.toAbsolutePath().getParent());
                Files.move(Files.createTempFile(folder, "history", ""), path, StandardCopyOption.REPLACE_EXISTING);
            }
            // Opening a named pipe would never end.
            if (Files.isRegularFile(path)) {
                Files.write(path, text.getBytes(StandardCharsets.UTF_8), how);
            }
        } catch (IOException unwritable) {
            // Saving the progress will tell of a full or read-only disk.
        }
    }
}
