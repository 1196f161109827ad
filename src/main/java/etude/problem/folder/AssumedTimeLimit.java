package etude.problem.folder;

import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.layout.RunRules;
import etude.text.Message;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The time limit of a package that states none. Timing the jury's solutions is slow, so it waits until a run needs it. */
final class AssumedTimeLimit {
    private static final int LEAST_SECONDS = 3;

    private Optional<RunRules.LimitFormula> pending;
    private final Optional<Double> inStatement;
    private volatile int millis;
    private volatile List<Message> notes;

    /** A limit in the statement's words may be meant for C++, so it counts only where it gives more. */
    AssumedTimeLimit(Optional<RunRules.LimitFormula> formula, Optional<Double> secondsInStatement) {
        pending = formula;
        inStatement = secondsInStatement.filter(seconds -> seconds > LEAST_SECONDS);
        millis = (int) Math.round(1000 * inStatement.orElse((double) LEAST_SECONDS));
        notes = List.of(
                formula.isPresent()
                        ? Message.of("folder.least-time-limit", plain(millis / 1000.0))
                        : withoutSolutions());
    }

    private Message withoutSolutions() {
        return Message.of(
                inStatement.isPresent() ? "folder.worded-time-limit" : "folder.no-time-limit", plain(millis / 1000.0));
    }

    int millis() {
        return millis;
    }

    List<Message> notes() {
        return notes;
    }

    /** Other runs that are out of time wait here, so that all are judged by one limit. */
    synchronized void settle(Function<Path, OptionalInt> longestMillis) {
        if (pending.isEmpty()) {
            return;
        }
        RunRules.LimitFormula formula = pending.get();
        List<Message> said = new ArrayList<>();
        int longest = 0;
        for (Path solution : formula.solutions()) {
            OptionalInt time = longestMillis.apply(solution);
            longest = Math.max(longest, time.orElse(0));
            if (time.isEmpty()) {
                said.add(PackageFiles.about("folder.not-timed", solution));
            }
        }
        int derived = formula.millisFor(longest);
        said.add(
                0,
                derived > millis
                        ? Message.of("folder.derived-time-limit", plain(derived / 1000.0), plain(formula.multiplier()))
                        : withoutSolutions());
        notes = List.copyOf(said);
        millis = Math.max(millis, derived);
        pending = Optional.empty();
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
