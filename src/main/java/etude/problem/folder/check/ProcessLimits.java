package etude.problem.folder.check;

import java.time.Duration;

/** How long a checker or its compiler may run, and how much it may write to its streams and its folder. */
public record ProcessLimits(Duration time, int outputMegabytes) {
    public static final ProcessLimits OF_CHECKER = new ProcessLimits(Duration.ofSeconds(20), 8);
    static final ProcessLimits OF_COMPILER = new ProcessLimits(Duration.ofMinutes(3), 256);
}
