package etude.cli;

import etude.lesson.Course;
import etude.lesson.Shelf;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.PlainMarks;
import etude.text.UserFiles;
import etude.view.Look;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jline.terminal.spi.SystemStream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A parsed command line. The model is built in code, since scanning annotations would add to every start. */
record Options(
        List<String> words, Optional<Language> language, String color, Optional<String> lessons, Set<String> flags) {
    private static final List<String> FLAGS = List.of("--plain", "--json", "--help", "--version");

    static Options parse(List<String> arguments) {
        if (arguments.stream().noneMatch(argument -> argument.startsWith("-") && argument.length() > 1)) {
            return new Options(arguments, Optional.empty(), "auto", Optional.empty(), Set.of());
        }
        CommandSpec spec = CommandSpec.create();
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
        for (String flag : FLAGS) {
            spec.addOption(OptionSpec.builder(flag.equals("--help") ? new String[] {flag, "-h"} : new String[] {flag})
                    .build());
        }
        for (String name : List.of("--lang", "--color", "--lessons")) {
            spec.addOption(OptionSpec.builder(name).type(String.class).build());
        }
        spec.addPositional(
                PositionalParamSpec.builder().index("0..*").type(String[].class).build());
        try {
            return of(new CommandLine(spec).parseArgs(arguments.toArray(String[]::new)));
        } catch (CommandLine.UnmatchedArgumentException e) {
            throw new BadInput("cli.unknown-option", e.getUnmatched().get(0));
        } catch (CommandLine.MissingParameterException e) {
            throw new BadInput("cli.missing-value", ((OptionSpec) e.getMissing().get(0)).longestName());
        } catch (CommandLine.ParameterException e) {
            throw new BadInput("cli.bad-call", String.valueOf(e.getMessage()));
        }
    }

    private static Options of(CommandLine.ParseResult result) {
        Function<String, Optional<String>> value =
                name -> Optional.ofNullable(result.matchedOption(name)).map(option -> option.<String>getValue());
        String color = value.apply("--color").orElse("auto");
        if (!List.of("auto", "always", "never").contains(color)) {
            throw new BadInput("cli.bad-color", color);
        }
        return new Options(
                List.of(result.matchedPositionalValue(0, new String[0])),
                value.apply("--lang")
                        .map(code -> Language.of(code).orElseThrow(() -> new BadInput("console.no-language", code))),
                color,
                value.apply("--lessons"),
                FLAGS.stream().filter(result::hasMatchedOption).collect(Collectors.toSet()));
    }

    boolean has(String flag) {
        return flags.contains(flag);
    }

    boolean isColored(Host host) {
        return color.equals("always")
                || (color.equals("auto")
                        && host.setting("NO_COLOR").isEmpty()
                        && !host.setting("TERM").startsWith("dumb")
                        && host.isTerminal(SystemStream.Output));
    }

    Look look(Host host, Language spoken) {
        return new Look(
                host.width(), isColored(host), has("--plain") || PlainMarks.areNeededIn(host.outputCharset()), spoken);
    }

    Course course() {
        return new Course(lessons.<Shelf>map(folder -> new Shelf.Folder(UserFiles.path(folder)))
                .orElseGet(Shelf.Bundled::new));
    }
}
