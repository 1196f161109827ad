package etude.explain.evidence;

import etude.engine.run.Failure;
import etude.engine.source.Place;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every exception is an index that is just one place outside its array or list. */
public final class IndexOutside implements EvidenceSource {

    private static final Pattern OUTSIDE = Pattern.compile("Index (-?[0-9]+) out of bounds for length ([0-9]+)");

    @Override
    public Optional<Finding> find(Investigation attempt) {
        Failure failure = attempt.failing.run().failure();
        Matcher numbers = OUTSIDE.matcher(failure.message());
        if (!numbers.matches() || failure.frames().isEmpty()) {
            return Optional.empty();
        }
        Place place = failure.frames().get(0).place();
        long index = Long.parseLong(numbers.group(1));
        long length = Long.parseLong(numbers.group(2));
        String id = index == -1 ? "index-before-start" : "index-past-end";
        boolean always = attempt.failures().stream()
                .map(run -> run.run().failure())
                .filter(other -> !other.type().isEmpty())
                .allMatch(other -> {
                    Matcher its = OUTSIDE.matcher(other.message());
                    return its.matches() && its.group(1).equals(index == -1 ? "-1" : its.group(2));
                });
        return Optional.of(Finding.at(place, id, index, length))
                .filter(any -> always)
                .map(seen -> new FailingKind()
                        .find(attempt)
                        .map(kind -> seen.with(kind.mistake().advice()))
                        .orElse(seen));
    }
}
