package etude.engine.vary.edit;

import java.util.List;
import java.util.Optional;

/**
 * One change to a program, in one place or in several.
 *
 * @param likelihood how likely a person is to mean it, from 0 to 1
 * @param replacements in the order of the text
 * @param focus the expression or statement that is at fault if this edit mends the program
 * @param pattern equal for edits that are the same change in other places
 */
public record SourceEdit(
        EditKind kind, double likelihood, List<Replacement> replacements, TextSpan focus, Optional<String> pattern) {
    public int start() {
        return replacements.get(0).span().start();
    }

    public String appliedTo(String text) {
        return Replacement.applyAll(replacements, text, new TextSpan(0, text.length()));
    }

    /** Whether it can share a compilation with other edits. */
    public boolean isSwitchable() {
        return replacements.stream()
                .allMatch(replacement -> replacement.anchor().isPresent());
    }

    /** By how many characters it makes the program longer. */
    public int growth() {
        return replacements.stream()
                .mapToInt(replacement ->
                        replacement.text().length() - replacement.span().length())
                .sum();
    }

    /** Whether it makes every change that the other makes. */
    public boolean includes(SourceEdit other) {
        return replacements.containsAll(other.replacements);
    }
}
