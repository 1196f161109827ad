package etude.cli.process;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Things to undo, last first, when a command ends or a signal ends the JVM. */
public final class CleanUp implements AutoCloseable {
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private final Thread hook = new Thread(this::run, "clean-up");

    public CleanUp() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public synchronized <T> T later(T resource, Consumer<T> close) {
        steps.push(() -> close.accept(resource));
        return resource;
    }

    /** Once a signal is ending the JVM, whatever fails is failing for that reason. */
    public static boolean isExiting() {
        return !remove(new Thread(() -> {}));
    }

    @Override
    public void close() {
        try {
            run();
        } finally {
            remove(hook);
        }
    }

    /** A step that fails skips none of the others, since the last of them restores the terminal. */
    private synchronized void run() {
        if (!steps.isEmpty()) {
            try {
                steps.pop().run();
            } finally {
                run();
            }
        }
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
