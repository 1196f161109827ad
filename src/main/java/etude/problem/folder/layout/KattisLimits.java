package etude.problem.folder.layout;

import etude.problem.folder.check.ProcessLimits;
import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.text.TextKind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** The limits of a Kattis package, from its {@code problem.yaml} and the files that judges add beside it. */
record KattisLimits(Path root, YamlSettings limits, boolean isLegacy) {
    /** The format leaves it to the judge, and its packages expect far more than a Russian jury gives. */
    private static final int USUAL_MEGABYTES = 1024;

    private static final Pattern INI_LIMIT = Pattern.compile("(?m)^\\s*timelimit\\s*=\\s*['\"]?([^'\"\\s]*)");

    RunRules ofProgram() {
        double megabytes = limits.number("memory").orElse(USUAL_MEGABYTES);
        Optional<Integer> stated = timeLimitMillis();
        return new RunRules(
                stated,
                Optional.of(SettingValues.megabytes(megabytes, limits.file(), "memory")),
                Optional.empty(),
                Optional.empty(),
                stated.isPresent() ? Optional.empty() : formula());
    }

    private Optional<Integer> timeLimitMillis() {
        return limits.text("time_limit")
                .map(seconds -> millis(seconds, limits.file(), "time_limit"))
                .or(() -> PackageFiles.find(root, ".timelimit", "")
                        .map(file -> millis(TextKind.DOCUMENT.read(file), file, "timelimit")))
                .or(() -> PackageFiles.find(root, "domjudge-problem", ".ini")
                        .flatMap(file -> INI_LIMIT
                                .matcher(TextKind.DOCUMENT.read(file))
                                .results()
                                .findFirst()
                                .map(limit -> millis(limit.group(1), file, "timelimit"))));
    }

    private static int millis(String seconds, Path file, String setting) {
        return SettingValues.millis(SettingValues.number(seconds, file, setting), file, setting);
    }

    private Optional<RunRules.LimitFormula> formula() {
        YamlSettings holder = limits.has("time_multiplier") ? limits : limits.map("time_multipliers");
        String key = limits.has("time_multiplier") ? "time_multiplier" : "ac_to_time_limit";
        double multiplier = holder.number(key).orElse(isLegacy ? 5 : 2);
        if (multiplier <= 0 || multiplier > 1000) {
            throw holder.bad(key);
        }
        int step = SettingValues.millis(limits.number("time_resolution").orElse(1), limits.file(), "time_resolution");
        List<Path> solutions = acceptedInJava();
        return solutions.isEmpty()
                ? Optional.empty()
                : Optional.of(new RunRules.LimitFormula(solutions, multiplier, step));
    }

    private List<Path> acceptedInJava() {
        Path submissions = root.resolve("submissions");
        YamlSettings byGlob = YamlSettings.read(submissions.resolve("submissions.yaml"), PackageConstants.NONE);
        List<String> leftOut = byGlob.values().keySet().stream()
                .filter(glob -> byGlob.isMap(glob)
                        && byGlob.map(glob).words("use_for_time_limit").contains("false"))
                .toList();
        return PackageFiles.entries(submissions.resolve("accepted")).values().stream()
                .filter(program -> Stream.concat(Stream.of(program), PackageFiles.filesUnder(program).stream())
                        .anyMatch(file -> PackageFiles.extension(file).equals(".java")))
                .filter(program ->
                        leftOut.stream().noneMatch(glob -> matches(glob, submissions.relativize(program), byGlob)))
                .toList();
    }

    private static boolean matches(String glob, Path program, YamlSettings settings) {
        try {
            return Stream.of(program, program.getName(0))
                    .anyMatch(program.getFileSystem().getPathMatcher("glob:" + glob)::matches);
        } catch (PatternSyntaxException e) {
            throw PackageFiles.fault("folder.bad-value", settings.file(), "use_for_time_limit", glob);
        }
    }

    ProcessLimits ofValidator() {
        ProcessLimits usual = ProcessLimits.OF_CHECKER;
        double seconds =
                limits.number("validation_time").orElse((double) usual.time().toSeconds());
        double megabytes = limits.number("validation_output").orElse(usual.outputMegabytes());
        return new ProcessLimits(
                Duration.ofMillis(SettingValues.millis(seconds, limits.file(), "validation_time")),
                SettingValues.megabytes(megabytes, limits.file(), "validation_output"));
    }
}
