package etude.explain.site;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One place that looks like a trap.
 *
 * @param id that of the mistake; its sentence is the message {@code explain.ID}, given the line and the details
 * @param mend empty where the code has no effect whatever was meant, and no change can be guessed
 */
public record TrapSite(String id, Tree at, List<Object> details, List<TextChange> mend) {

    /** Replaces the text from {@code from} up to {@code to}. */
    public record TextChange(int from, int to, String text) {}

    public static TrapSite of(String id, Tree at, TextChange... mend) {
        return new TrapSite(id, at, List.of(), List.of(mend));
    }

    public TrapSite saying(Object... words) {
        return new TrapSite(id, at, List.of(words), mend);
    }

    /** With the mends of those others too that are the same trap in another place. A slip of habit is made more than once. */
    public TrapSite withRepeats(List<TrapSite> others) {
        Set<Tree> places = new HashSet<>(Set.of(at));
        List<TextChange> all = new ArrayList<>(mend);
        for (TrapSite other : others) {
            boolean isApart = other.mend.stream()
                    .allMatch(its -> all.stream().allMatch(own -> its.to < own.from || own.to < its.from));
            if (other.id.equals(id) && isApart && places.add(other.at)) {
                all.addAll(other.mend);
            }
        }
        return new TrapSite(id, at, details, all);
    }

    /** The text with the mend made. Every line keeps its number. */
    public String mended(String text) {
        StringBuilder result = new StringBuilder(text);
        for (TextChange change : mend.stream()
                .sorted(Comparator.comparingInt(TextChange::from).reversed())
                .toList()) {
            String lineBreaks = text.substring(change.from, change.to).replaceAll("[^\n]", "");
            result.replace(change.from, change.to, change.text.replace('\n', ' ') + lineBreaks);
        }
        return result.toString();
    }
}
