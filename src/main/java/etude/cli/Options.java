package etude.cli;

import etude.cli.process.ProcessContext;
import etude.lesson.Course;
import etude.lesson.LessonFiles;
import etude.problem.folder.FolderOptions;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.PlainMarks;
import etude.text.UserFiles;
import etude.view.DisplayStyle;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A parsed command line; {@code given} holds each option under its long name. */
record Options(Subcommand command, List<String> operands, Map<String, String> given) {
    /** A well-formed call with no option needs no parser. Picocli's classes are too old for the archive, and take 80 ms to load. */
    static Optional<Options> ofOperandsOnly(List<String> words) {
        if (words.isEmpty()) {
            return Optional.of(new Options(Subcommand.CONSOLE, List.of(), Map.of()));
        }
        List<String> operands = words.subList(1, words.size());
        return Stream.of(Subcommand.values())
                .filter(command -> command != Subcommand.CONSOLE
                        && command.id().equals(words.get(0))
                        && operands.stream().noneMatch(word -> word.matches("-.+")))
                .filter(command -> operands.size() <= command.operands().size()
                        && command.operands().stream()
                                .skip(operands.size())
                                .allMatch(operand -> operand.startsWith("[")))
                .findFirst()
                .map(command -> new Options(command, operands, Map.of()));
    }

    Options {
        String color = given.getOrDefault("--color", "auto");
        if (!List.of("auto", "always", "never").contains(color)) {
            throw new BadInput("cli.bad-color", color);
        }
    }

    boolean has(String option) {
        return given.containsKey(option);
    }

    Optional<String> value(String option) {
        return Optional.ofNullable(given.get(option));
    }

    Optional<Language> language() {
        return value("--lang")
                .map(code -> Language.of(code).orElseThrow(() -> new BadInput("console.no-language", code)));
    }

    FolderOptions forFolders() {
        return new FolderOptions(timeLimitMillis(), value("--checker"), has("--points-per-test"));
    }

    OptionalInt timeLimitMillis() {
        String seconds = given.get("--time-limit");
        if (seconds == null) {
            return OptionalInt.empty();
        }
        int millis = seconds.matches("[0-9]{1,4}([.,][0-9]{1,3})?")
                ? new BigDecimal(seconds.replace(',', '.')).movePointRight(3).intValue()
                : 0;
        if (millis == 0) {
            throw new BadInput("cli.bad-time-limit", seconds);
        }
        return OptionalInt.of(millis);
    }

    boolean isColored(ProcessContext host) {
        String color = value("--color").orElse("auto");
        if (color.equals("always")) {
            host.enableColor();
            return true;
        }
        return color.equals("auto")
                && host.setting("NO_COLOR").isEmpty()
                && !host.setting("TERM").startsWith("dumb")
                && host.enableColor();
    }

    DisplayStyle style(ProcessContext host, Language spoken) {
        return new DisplayStyle(
                host.width(), isColored(host), has("--plain") || PlainMarks.areNeededIn(host.outputCharset()), spoken);
    }

    Course course() {
        return new Course(value("--lessons")
                .<LessonFiles>map(folder -> new LessonFiles.Folder(UserFiles.path(folder)))
                .orElseGet(LessonFiles.Bundled::new));
    }
}
