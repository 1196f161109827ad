package etude.worker.value;

import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The elements that one step has read or written. They are named only as it ends, by the variables that then lead to them. */
public final class TouchedElements {
    private static final int MOST = 24;
    private static final int LONGEST_TEXT = 22;

    /** The sequence is an array, a list or a string. */
    private record Touch(Object sequence, int index) {}

    private final List<Touch> touches = new ArrayList<>();

    public void add(Object sequence, int index) {
        if (touches.size() < MOST
                && touches.stream().noneMatch(touch -> touch.sequence == sequence && touch.index == index)) {
            touches.add(new Touch(sequence, index));
        }
    }

    /** Those that lie within one variable. */
    public List<RecordLog.TouchedElement> within(String variable, @Nullable Object value) {
        List<RecordLog.TouchedElement> elements = new ArrayList<>();
        for (Touch touch : touches) {
            if (touch.sequence == value) {
                addWithin(touch, variable, touch.index, variable, 1, elements);
            }
        }
        return elements;
    }

    /** Of {@code grid[2]} and then {@code grid[2][5]}, only the second is wanted. */
    private void addWithin(
            Touch touch, String variable, int index, String path, int depth, List<RecordLog.TouchedElement> elements) {
        valueOf(touch).ifPresent(slot -> {
            String name = path
                    + (touch.sequence instanceof List
                            ? ".get(" + touch.index + ")"
                            : touch.sequence instanceof CharSequence
                                    ? ".charAt(" + touch.index + ")"
                                    : "[" + touch.index + "]");
            List<Touch> inner = touches.stream()
                    .filter(other -> other.sequence == slot.value() && other.sequence != touch.sequence)
                    .toList();
            if (inner.isEmpty() || depth > 3) {
                elements.add(new RecordLog.TouchedElement(
                        variable, index, name, ValueText.of(slot.value(), LONGEST_TEXT), depth > 1));
            } else {
                inner.forEach(other -> addWithin(other, variable, index, name, depth + 1, elements));
            }
        });
    }

    private static Optional<ValueParts.Slot> valueOf(Touch touch) {
        if (touch.index < 0) {
            return Optional.empty();
        }
        return touch.sequence instanceof CharSequence text
                ? ValueText.guarded(() -> Optional.of(new ValueParts.Slot(text.charAt(touch.index))), Optional.empty())
                : ValueParts.slotOf(touch.sequence, Integer.toString(touch.index));
    }
}
