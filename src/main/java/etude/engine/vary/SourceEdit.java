package etude.engine.vary;

import java.util.Optional;

/**
 * One small change within one line of a compiled text.
 *
 * @param focus the expression or statement that is at fault if this edit mends the program
 * @param anchor the code around it that can be swapped at run time; empty if the edit must be compiled alone
 */
public record SourceEdit(EditKind kind, Range range, String replacement, Range focus, Optional<Anchor> anchor) {
    public record Range(int start, int end) {}

    public record Anchor(Range range, boolean isStatement) {}

    /** The text of {@code around}, with this edit made in it. */
    public String appliedTo(String text, Range around) {
        return text.substring(around.start, range.start) + replacement + text.substring(range.end, around.end);
    }
}
