package etude.grade;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One pupil, with all that they handed in.
 *
 * @param id their number in Moodle or Canvas
 * @param hasNamesake whether another pupil of the class has the same name
 */
public record Pupil(String name, Optional<String> id, boolean hasNamesake, List<HandedIn> parts) {
    /**
     * A file, folder or zip at the top of the class's folder.
     *
     * @param entry its name there
     * @param ownName the same without what a learning system has added
     * @param isTypedText whether it holds what the pupil typed into a web form
     */
    public record HandedIn(Path path, String entry, String ownName, boolean isTypedText) {}

    /** What follows the name to tell namesakes apart, such as " (101)"; else empty. */
    public String distinction() {
        return hasNamesake ? " (" + id.orElse(firstEntry()) + ")" : "";
    }

    String firstEntry() {
        return parts.get(0).entry;
    }
}
