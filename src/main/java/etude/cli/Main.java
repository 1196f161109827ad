package etude.cli;

import etude.cli.process.ProcessContext;
import java.io.IOException;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        if (Boolean.getBoolean("etude.rehearse")) {
            ArchiveWarmUp.run();
            System.exit(Invocation.FINE);
        }
        System.exit(new Cli(ProcessContext.system()).run(ProcessContext.repaired(arguments)));
    }
}
