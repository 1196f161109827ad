package etude.cli;

import java.io.IOException;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        if (Boolean.getBoolean("etude.rehearse")) {
            Rehearsal.run();
            System.exit(Call.FINE);
        }
        System.exit(new Cli(Host.system()).run(Host.repaired(arguments)));
    }
}
