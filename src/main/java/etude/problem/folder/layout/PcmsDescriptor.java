package etude.problem.folder.layout;

import etude.problem.folder.check.Checkers;
import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The {@code problem.xml} that the PCMS judge keeps in a jury's archive. Its versions put the same attributes on
 * different elements.
 */
record PcmsDescriptor(XmlSettings problem) {
    private static final Pattern AMOUNT = Pattern.compile("([0-9.]+)\\s*([a-z]*)");

    static boolean fits(XmlSettings problem) {
        return Stream.of("script", "verifier")
                        .anyMatch(tag -> !problem.anywhere(tag).isEmpty())
                || new PcmsDescriptor(problem)
                        .attribute("input-href", "testset")
                        .isPresent();
    }

    RunRules rules() {
        if (!problem.anywhere("interactor").isEmpty()) {
            throw PackageFiles.fault("folder.interactive", problem.file());
        }
        if (attribute("run-count", "script", "testset", "judging")
                .filter(count -> !count.equals("1"))
                .isPresent()) {
            throw PackageFiles.fault("folder.multi-pass", problem.file());
        }
        return new RunRules(
                amount("time-limit").map(seconds -> SettingValues.millis(seconds, problem.file(), "time-limit")),
                amount("memory-limit")
                        .map(megabytes -> SettingValues.megabytes(megabytes, problem.file(), "memory-limit")),
                streamFile("input"),
                streamFile("output"));
    }

    /** In seconds or megabytes. */
    private Optional<Double> amount(String name) {
        return attribute(name, "testset", "script", "judging").map(text -> {
            Matcher amount = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
            double unit = switch (name + " " + (amount.matches() ? amount.group(2) : "?")) {
                case "time-limit s", "time-limit sec", "memory-limit m", "memory-limit mb" -> 1;
                case "time-limit ", "time-limit ms" -> 0.001;
                case "memory-limit ", "memory-limit b" -> 1.0 / (1 << 20);
                case "memory-limit k", "memory-limit kb" -> 1.0 / 1024;
                case "memory-limit g", "memory-limit gb" -> 1024;
                default -> throw PackageFiles.fault("folder.bad-value", problem.file(), name, text);
            };
            return unit * SettingValues.number(amount.group(1), problem.file(), name);
        });
    }

    private Optional<String> streamFile(String stream) {
        return attribute(stream + "-name", "testset")
                .or(() -> attribute("filename", stream))
                .filter(name -> !name.equals("*"))
                .flatMap(name -> SettingValues.streamFile(name, problem.file(), stream + "-name"));
    }

    private Optional<String> attribute(String name, String... tags) {
        return Stream.of(tags)
                .flatMap(tag -> problem.anywhere(tag).stream())
                .map(element -> element.attribute(name))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** For a folder in which no checker was found. */
    void refuseIfItHasChecker() {
        if (!problem.anywhere("verifier").isEmpty()) {
            throw Checkers.fault("folder.checker-missing", problem.file());
        }
    }

    List<Message> notes(int testsFound) {
        List<Message> notes = new ArrayList<>();
        if (attribute("type", "script")
                .or(() -> attribute("script-id", "judging"))
                .filter(type -> type.contains("ioi"))
                .isPresent()) {
            notes.add(PackageFiles.about("folder.scoring-ignored", problem.file()));
        }
        long listed = Math.round(problem.anywhere("testset").stream()
                .mapToDouble(set -> set.numberAttribute("test-count").orElse(0.0))
                .max()
                .orElse(0));
        if (listed > testsFound) {
            notes.add(PackageFiles.about("folder.tests-missing", problem.file(), listed, testsFound));
        }
        return notes;
    }
}
