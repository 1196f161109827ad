package etude.engine.vary;

import etude.engine.vary.edit.SourceEdit;
import etude.engine.vary.edit.TextSpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One edit made at every place of its kind: each {@code <} of parallel branches, or each use of one index. */
final class RepeatedEdits {
    /** A slip is less often repeated than made once. */
    private static final double LIKELIHOOD_FACTOR = 0.9;

    /** A rare edit in several places is not worth a trial. */
    private static final double LEAST_LIKELIHOOD = 0.4;

    private RepeatedEdits() {}

    /** For each region of the program, the edits of one pattern within it, made together. */
    static List<SourceEdit> of(List<SourceEdit> edits, List<TextSpan> regions) {
        Map<List<Object>, List<SourceEdit>> alike = new LinkedHashMap<>();
        edits.stream()
                .filter(edit -> edit.pattern().isPresent()
                        && edit.likelihood() >= LEAST_LIKELIHOOD
                        && !edit.kind().isOnlyEvidence())
                .sorted(Comparator.comparingInt(SourceEdit::start))
                .forEach(edit -> alike.computeIfAbsent(List.of(edit.kind(), edit.pattern()), any -> new ArrayList<>())
                        .add(edit));
        return alike.values().stream()
                .filter(group -> group.size() > 1)
                .flatMap(group -> regions.stream()
                        .map(region -> group.stream()
                                .filter(edit -> region.contains(
                                        edit.replacements().get(0).span()))
                                .toList())
                        .filter(part -> part.size() > 1 && areApart(part))
                        .distinct())
                .map(RepeatedEdits::joined)
                .toList();
    }

    private static boolean areApart(List<SourceEdit> edits) {
        return IntStream.range(1, edits.size())
                .allMatch(i -> edits.get(i - 1).replacements().get(0).span().end()
                        < edits.get(i).start());
    }

    private static SourceEdit joined(List<SourceEdit> edits) {
        SourceEdit first = edits.get(0);
        return new SourceEdit(
                first.kind(),
                LIKELIHOOD_FACTOR * first.likelihood(),
                edits.stream().flatMap(edit -> edit.replacements().stream()).toList(),
                first.focus(),
                first.pattern());
    }
}
