package etude.cli;

/** Cleans up if the JVM is ended by a signal while this is open. */
final class ExitHook implements AutoCloseable {
    private final Thread hook;

    ExitHook(Runnable cleanUp) {
        hook = new Thread(cleanUp, "clean-up");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Once a signal is ending the JVM, whatever fails is failing for that reason. */
    static boolean isExiting() {
        return !remove(new Thread(() -> {}));
    }

    @Override
    public void close() {
        remove(hook);
    }

    private static boolean remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
            return true;
        } catch (IllegalStateException exiting) {
            return false;
        }
    }
}
