package etude.engine.source;

/** A position in the learner's own text, counted from 1, with the text of its line. */
public record Place(int cell, int line, int column, String lineText) {
    public boolean isOnLineOf(Place other) {
        return cell == other.cell && line == other.line;
    }
}
