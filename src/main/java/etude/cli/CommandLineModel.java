package etude.cli;

import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command line as picocli parses and describes it. It is built in code, since scanning annotations would add to every start. */
final class CommandLineModel {
    private static final List<String> COMMON_OPTIONS =
            List.of("--time-limit", "--checker", "--lang", "--color", "--plain", "--lessons", "--help", "--version");

    /** The options that take a value, each with what stands for it in the help. */
    private static final Map<String, String> VALUE_LABELS = Map.ofEntries(
            Map.entry("--lang", "en|ru"),
            Map.entry("--color", "auto|always|never"),
            Map.entry("--lessons", "DIR"),
            Map.entry("--time-limit", "SECONDS"),
            Map.entry("--checker", "NAME"),
            Map.entry("--csv", "FILE"),
            Map.entry("--reports", "DIR"),
            Map.entry("--sandbox", "auto|always|never"));

    private final Language language;
    private final CommandLine root;

    CommandLineModel(Language language) {
        // Otherwise picocli looks for Groovy, and loads java.sql and java.time for converters that we do not use.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        this.language = language;
        CommandSpec spec = specOf(Subcommand.CONSOLE).name("etude");
        for (Subcommand command : Subcommand.values()) {
            if (command != Subcommand.CONSOLE) {
                spec.addSubcommand(command.id(), specOf(command));
                // An option may stand before its command too.
                command.options().stream()
                        .filter(name -> spec.findOption(name) == null)
                        .forEach(
                                name -> spec.addOption(option(name).hidden(true).build()));
            }
        }
        root = new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private CommandSpec specOf(Subcommand command) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(command);
        Stream.concat(command.options().stream(), COMMON_OPTIONS.stream())
                .forEach(name -> spec.addOption(option(name).build()));
        for (String operand : command.operands()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index(Integer.toString(spec.positionalParameters().size()))
                    .arity(operand.startsWith("[") ? "0..1" : "1")
                    .required(!operand.startsWith("["))
                    .paramLabel(operand.replaceAll("[\\[\\]]", ""))
                    .type(String.class)
                    .build());
        }
        return spec;
    }

    private static OptionSpec.Builder option(String name) {
        OptionSpec.Builder option = OptionSpec.builder(
                        name.equals("--help") ? new String[] {"-h", name} : new String[] {name})
                .usageHelp(name.equals("--help"))
                .versionHelp(name.equals("--version"));
        return VALUE_LABELS.containsKey(name)
                ? option.paramLabel(VALUE_LABELS.get(name)).type(String.class)
                : option;
    }

    Options parse(List<String> arguments) {
        try {
            List<CommandLine> path =
                    root.parseArgs(arguments.toArray(String[]::new)).asCommandLineList();
            Map<String, String> given = new HashMap<>();
            path.forEach(level -> level.getParseResult()
                    .matchedOptions()
                    .forEach(option -> given.put(option.longestName(), String.valueOf(option.<Object>getValue()))));
            CommandLine last = path.get(path.size() - 1);
            Subcommand command = last.getCommand();
            given.keySet().stream()
                    .filter(name ->
                            !COMMON_OPTIONS.contains(name) && !command.options().contains(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw misplaced(name);
                    });
            return new Options(
                    command,
                    last.getParseResult().matchedPositionals().stream()
                            .map(operand -> operand.<String>getValue())
                            .toList(),
                    given);
        } catch (CommandLine.ParameterException e) {
            throw explain(e);
        }
    }

    private static BadInput explain(CommandLine.ParameterException failure) {
        Subcommand command = failure.getCommandLine().getCommand();
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
                && (unmatched.isUnknownOption() || command == Subcommand.CONSOLE)) {
            String word = unmatched.getUnmatched().get(0);
            return word.startsWith("-") ? misplaced(word) : new BadInput("cli.unknown-command", word);
        }
        if (failure instanceof CommandLine.MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec option) {
            return new BadInput("cli.missing-value", option.longestName());
        }
        return command == Subcommand.CONSOLE
                ? new BadInput("cli.bad-call", String.valueOf(failure.getMessage()))
                : new BadInput("cli.usage", synopsis(command));
    }

    private static BadInput misplaced(String option) {
        String takers = Stream.of(Subcommand.values())
                .filter(command -> command.options().contains(option))
                .map(command -> "etude " + command.id())
                .collect(Collectors.joining(", "));
        return takers.isEmpty()
                ? new BadInput("cli.unknown-option", option)
                : new BadInput("cli.option-elsewhere", option, takers);
    }

    private static String synopsis(Subcommand command) {
        return Stream.of(
                        Stream.of("etude", command == Subcommand.CONSOLE ? "[COMMAND]" : command.id()),
                        command.operands().stream(),
                        command.options().stream()
                                .map(name -> "[" + name
                                        + (VALUE_LABELS.containsKey(name) ? " " + VALUE_LABELS.get(name) : "") + "]"))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }

    /** The words are looked up only now, so that a call without --help loads none. */
    String help(Subcommand command, int width) {
        CommandSpec spec = command == Subcommand.CONSOLE
                ? root.getCommandSpec()
                : Objects.requireNonNull(root.getSubcommands().get(command.id()))
                        .getCommandSpec();
        CommandSpec described = CommandSpec.create().name("etude");
        spec.options()
                .forEach(option -> described.addOption(option.toBuilder()
                        .description(words("option" + option.longestName().substring(1)))
                        .build()));
        spec.positionalParameters()
                .forEach(operand -> described.addPositional(operand.toBuilder()
                        .description(words("operand-" + operand.paramLabel().toLowerCase(Locale.ROOT)))
                        .build()));
        spec.subcommands().keySet().forEach(name -> {
            CommandSpec listed = CommandSpec.create();
            listed.usageMessage().description(words("about-" + name));
            described.addSubcommand(name, listed);
        });
        described.parser().separator(" ");
        described
                .usageMessage()
                .width(Math.max(60, width - 1))
                .longOptionsMaxWidth(28)
                .sortOptions(false)
                .synopsisHeading(words("heading-usage") + " ")
                .customSynopsis(synopsis(command))
                .descriptionHeading("%n")
                .description(words("details-" + command.id()))
                .parameterListHeading("%n")
                .optionListHeading("%n")
                .commandListHeading("%n" + words("heading-commands") + "%n")
                .footerHeading("%n")
                .footer(words("exit-status"));
        return new CommandLine(described).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private String words(String name) {
        return Message.of("cli." + name).in(language);
    }
}
