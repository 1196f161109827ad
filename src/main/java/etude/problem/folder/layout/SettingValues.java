package etude.problem.folder.layout;

import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.files.PackageFiles;
import etude.text.Printable;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Checks the value that {@code file} gives for {@code setting}. One that makes no sense is a fault of the package. */
final class SettingValues {
    private static final int LONGEST_SECONDS = 3600;

    private SettingValues() {}

    static int millis(double seconds, Path file, String setting) {
        if (seconds < 0.001 || seconds > LONGEST_SECONDS) {
            throw PackageFiles.fault("folder.bad-value", file, setting, Double.toString(seconds));
        }
        return (int) Math.round(seconds * 1000);
    }

    static int megabytes(double amount, Path file, String setting) {
        if (amount < 1 || amount > 1 << 20) {
            throw PackageFiles.fault("folder.bad-value", file, setting, Double.toString(amount));
        }
        return (int) Math.ceil(amount);
    }

    /** The file that a program may use in place of a standard stream; empty if the name is that of the stream. */
    static Optional<String> streamFile(String name, Path file, String setting) {
        if (!name.matches("|[\\p{L}\\w][\\p{L}\\w .-]*")) {
            throw PackageFiles.fault("folder.bad-value", file, setting, name);
        }
        return Set.of("", "stdin", "stdout").contains(name) ? Optional.empty() : Optional.of(name);
    }

    static double number(String text, Path file, String setting) {
        return ComparisonRules.number(text.strip())
                .orElseThrow(() -> PackageFiles.fault("folder.bad-value", file, setting, Printable.cut(text, 40)));
    }
}
