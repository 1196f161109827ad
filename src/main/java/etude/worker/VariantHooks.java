package etude.worker;

import etude.worker.wire.Ending;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a program calls while edits of it are tried: which edit is on, which lines run, what it allocates, and the guard on files. */
public final class VariantHooks {
    private static final int ELEMENTS_PER_STEP = 2;

    private static int switchedOn;
    private static int[] lineCounts = new int[0];
    private static Set<String> allowedFiles = Set.of();

    private VariantHooks() {}

    static void begin(int edit, ScratchFolder scratch) {
        switchedOn = edit;
        lineCounts = new int[0];
        allowedFiles = new HashSet<>(List.of(
                scratch.inputName(),
                scratch.outputName(),
                "/dev/stdin",
                "/dev/stdout",
                scratch.input().getPath(),
                scratch.printed().getPath()));
    }

    static int[] lineCounts() {
        return lineCounts;
    }

    public static int edit() {
        return switchedOn;
    }

    public static void line(int line) {
        int[] counts = line < lineCounts.length ? lineCounts : Arrays.copyOf(lineCounts, line + 100);
        lineCounts = counts;
        counts[line] += counts[line] < Integer.MAX_VALUE ? 1 : 0;
    }

    public static void allocates(int elements) {
        allocates(1, elements);
    }

    public static void allocates(int rows, int columns) {
        long steps = (long) Math.max(0, rows) * Math.max(0, columns) / ELEMENTS_PER_STEP;
        JvmHooks.steps += Math.min(steps, JvmHooks.stepLimit - JvmHooks.steps);
        JvmHooks.step();
    }

    /** A subclass of File could answer to one name and open another. */
    public static void opens(@Nullable Object file) {
        if (file == null
                || !file.getClass().getModule().isNamed()
                || !allowedFiles.contains(file.toString().replaceFirst("^\\./", ""))) {
            forbidden();
        }
    }

    /** Ends the run outright, since an exception could be caught. */
    public static void forbidden() {
        JvmHooks.end(Ending.FORBIDDEN);
    }
}
