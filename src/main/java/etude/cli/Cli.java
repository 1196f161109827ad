package etude.cli;

import etude.console.OwnFailure;
import etude.problem.Problem;
import etude.problem.Problems;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.Printable;
import etude.view.Look;
import etude.view.Page;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the command that a command line names, runs it, and turns whatever happens into an exit status. */
final class Cli {
    private interface Action {
        int run(Call call) throws IOException;
    }

    /** {@code runsJava} says that it needs a JDK. */
    private record Subcommand(String name, int least, int most, boolean runsJava, Action action) {}

    /** Lambdas, since a method reference would load every command's classes at each start. */
    private static final List<Subcommand> SUBCOMMANDS = List.of(
            new Subcommand("solve", 1, 2, false, call -> SolverCommands.solve(call)),
            new Subcommand("trace", 1, 2, false, call -> SolverCommands.trace(call)),
            new Subcommand("verify", 3, 3, false, call -> SolverCommands.verify(call)),
            new Subcommand("check", 2, 2, true, call -> CheckCommand.run(call)),
            new Subcommand("replay", 1, 1, true, call -> ReplayCommand.run(call)),
            new Subcommand("lint", 1, 1, true, call -> LintCommand.run(call)));

    private final Host host;

    Cli(Host host) {
        this.host = host;
    }

    int run(List<String> arguments) {
        // Known before parsing, so that a bad flag is explained in the right language.
        Language language =
                arguments.contains("--lang=ru") || Collections.indexOfSubList(arguments, List.of("--lang", "ru")) >= 0
                        ? Language.RU
                        : host.localLanguage();
        try {
            Options options = Options.parse(arguments);
            language = options.language().orElse(language);
            return dispatch(new Call(host, options, language));
        } catch (BadInput e) {
            host.err().println(Printable.of(e.reason().in(language)).replace('\u00a0', ' '));
            return Call.BAD_CALL;
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            if (!CleanUp.isExiting()) {
                host.err()
                        .println(Message.of("cli.own-failure", OwnFailure.describe(e))
                                .in(language));
            }
            return Call.OWN_FAILURE;
        } finally {
            host.out().flush();
            host.err().flush();
        }
    }

    private int dispatch(Call call) throws IOException {
        Options options = call.options();
        if (options.has("--help")) {
            return help(call);
        }
        if (options.has("--version")) {
            host.out()
                    .println("etude "
                            + Objects.toString(Cli.class.getPackage().getImplementationVersion(), "unpackaged"));
            return Call.FINE;
        }
        List<String> words = options.words();
        Subcommand command = words.isEmpty()
                ? new Subcommand("", -1, -1, true, ConsoleCommand::run)
                : SUBCOMMANDS.stream()
                        .filter(known -> known.name.equals(words.get(0)))
                        .findFirst()
                        .orElseThrow(() -> new BadInput("cli.unknown-command", words.get(0)));
        if (words.size() - 1 < command.least || words.size() - 1 > command.most) {
            throw new BadInput("cli.usage", Message.of("cli.form-" + command.name));
        }
        if (options.has("--json") && !command.name.equals("check")) {
            throw new BadInput("cli.json-alone");
        }
        if (command.runsJava && ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            throw new BadInput("cli.needs-jdk", System.getProperty("java.home"));
        }
        return command.action.run(call);
    }

    private static int help(Call call) {
        Page page = call.page();
        Look look = page.look();
        Function<String, Map.Entry<String, String>> entry =
                name -> Map.entry(look.text("cli.form-" + name), look.text("cli.about-" + name));
        page.say("cli.about").gap();
        page.glossary(Stream.concat(Stream.of("console"), SUBCOMMANDS.stream().map(Subcommand::name))
                        .map(entry)
                        .toList())
                .gap();
        page.glossary(Stream.of("lang", "color", "plain", "lessons", "help")
                        .map(entry)
                        .toList())
                .gap();
        call.print(page.say(
                "cli.details",
                String.join(", ", Problems.all().stream().map(Problem::id).toList())));
        return Call.FINE;
    }
}
