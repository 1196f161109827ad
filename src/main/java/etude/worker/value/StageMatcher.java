package etude.worker.value;

import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;

/** Finds the model's stages that an array or a list of numbers equals, or nearly does. */
public final class StageMatcher {
    /** A shorter sequence is compared afresh at each step, which holds however it was changed. */
    private static final int LEAST_REMEMBERED = 2000;

    private final List<RecordPlan.ModelStage> stages;
    private final IdentityHashMap<Object, List<RecordLog.StageMatch>> known = new IdentityHashMap<>();

    public StageMatcher(List<RecordPlan.ModelStage> stages) {
        this.stages = stages;
    }

    public void forget(Object changed) {
        known.remove(changed);
    }

    /** A call into the JDK may have changed any list, through a view of it. */
    public void forgetAll() {
        if (!known.isEmpty()) {
            known.clear();
        }
    }

    public List<RecordLog.StageMatch> matchesOf(Object sequence, int size) {
        boolean numeric = sequence instanceof int[]
                || sequence instanceof long[]
                || sequence instanceof Number[]
                || (sequence instanceof List && sequence instanceof RandomAccess);
        if (!numeric || stages.isEmpty()) {
            return List.of();
        }
        if (size < LEAST_REMEMBERED) {
            forget(sequence);
        }
        return known.computeIfAbsent(sequence, any -> {
            List<RecordLog.StageMatch> matches = new ArrayList<>();
            for (RecordPlan.ModelStage stage : stages) {
                // Many programs count from 1, and many keep an array longer than they need.
                for (int offset = 0; offset <= 1 && offset + stage.values().length <= size; offset++) {
                    compare(stage, sequence, offset).ifPresent(matches::add);
                }
            }
            return matches;
        });
    }

    /** Nearly means in over half of the places, and from early on, so that an unlike array is given up at once. */
    private static Optional<RecordLog.StageMatch> compare(RecordPlan.ModelStage stage, Object sequence, int offset) {
        int[] values = stage.values();
        int differences = 0;
        int first = -1;
        for (int i = 0; i < values.length; i++) {
            if (numberAt(sequence, offset + i) != values[i]) {
                first = differences++ == 0 ? i : first;
                if (2 * differences >= Math.min(values.length, i + 40)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new RecordLog.StageMatch(
                stage.id(),
                offset,
                differences,
                first,
                first < 0 ? "" : ValueText.of(ValueText.itemAt(sequence, offset + first))));
    }

    private static long numberAt(Object sequence, int index) {
        if (sequence instanceof int[] numbers) {
            return numbers[index];
        }
        Object item = sequence instanceof long[] numbers ? numbers[index] : ValueText.itemAt(sequence, index);
        return item instanceof Integer || item instanceof Long ? ((Number) item).longValue() : Long.MIN_VALUE;
    }
}
