package etude.engine.source;

import java.util.Optional;

/**
 * A position in the learner's own text, counted from 1, with the text of its line.
 *
 * @param cell the {@link Source#cell} in which it lies
 * @param file the path of its file within the program's folder; empty in a cell, and in a file handed in alone
 */
public record Place(int cell, Optional<String> file, int line, int column, String lineText) {
    public boolean isInCell() {
        return cell > Source.FILE;
    }

    public boolean isOnLineOf(Place other) {
        return cell == other.cell && line == other.line;
    }

    /** The last part of the file's path. */
    public Optional<String> fileName() {
        return file.map(path -> path.substring(path.lastIndexOf('/') + 1));
    }

    /** What follows the word "line" in a sentence: "12", or "12 (Tally.java)". */
    public String label() {
        return line + fileName().map(name -> " (" + name + ")").orElse("");
    }
}
