package etude.storage;

import etude.text.Language;
import java.util.List;

/**
 * What was typed and shown in one sitting, with what it takes to run it again.
 *
 * @param seed that of /data random
 * @param exchanges the first is the opening screen, for which nothing was typed
 */
public record Transcript(Language language, boolean plain, long seed, List<Exchange> exchanges) {
    /** One entry and what it led to, on a screen of {@code width} columns. */
    public record Exchange(String prompt, int width, String typed, List<Shown> shown) {
        /** The lines that a replay must repeat. */
        public List<String> steadyLines() {
            return shown.stream()
                    .filter(part -> !part.timing)
                    .flatMap(part -> part.text.lines())
                    .map(String::stripTrailing)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    /** {@code timing} marks text that depends on the machine's speed. */
    public record Shown(String text, boolean timing) {}
}
