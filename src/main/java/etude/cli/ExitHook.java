package etude.cli;

/** Cleans up if the JVM is ended by a signal while this is open. */
final class ExitHook implements AutoCloseable {
    private final Thread hook;

    ExitHook(Runnable cleanUp) {
        hook = new Thread(cleanUp, "clean-up");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running.
        }
    }
}
