package etude.cli;

import etude.cli.process.CleanUp;
import etude.cli.process.ProcessContext;
import etude.text.BadInput;
import etude.text.InternalFailure;
import etude.text.Language;
import etude.text.Message;
import etude.text.Printable;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Finds the command that a command line names, runs it, and turns whatever happens into an exit status. */
final class Cli {
    private final ProcessContext host;

    Cli(ProcessContext host) {
        this.host = host;
    }

    int run(List<String> arguments) {
        // Known before parsing, so that a bad flag is explained in the right language.
        Language language =
                arguments.contains("--lang=ru") || Collections.indexOfSubList(arguments, List.of("--lang", "ru")) >= 0
                        ? Language.RU
                        : host.localLanguage();
        try (CleanUp opened = new CleanUp()) {
            Options options = Options.ofOperandsOnly(arguments).orElse(null);
            options = options != null ? options : new CommandLineModel(language).parse(arguments);
            language = options.language().orElse(language);
            return dispatch(new Invocation(host, options, language, opened));
        } catch (BadInput e) {
            host.err().println(Printable.plain(e.reason(), language));
            return Invocation.BAD_CALL;
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            if (!CleanUp.isExiting()) {
                host.err()
                        .println(Message.of("cli.own-failure", InternalFailure.describe(e))
                                .in(language));
            }
            return Invocation.OWN_FAILURE;
        } finally {
            host.out().flush();
            host.err().flush();
        }
    }

    private int dispatch(Invocation call) throws IOException {
        Options options = call.options();
        if (options.has("--help")) {
            host.out().print(new CommandLineModel(call.language()).help(options.command(), host.width()));
            return Invocation.FINE;
        }
        if (options.has("--version")) {
            host.out()
                    .println("etude "
                            + Objects.toString(Cli.class.getPackage().getImplementationVersion(), "unpackaged"));
            return Invocation.FINE;
        }
        if (options.command().needsJdk
                && ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            throw new BadInput("cli.needs-jdk", System.getProperty("java.home"));
        }
        return options.command().run(call);
    }
}
