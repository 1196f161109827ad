package etude.console.input;

import etude.text.Message;
import etude.text.Platform;
import etude.text.Printable;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jline.utils.Signals;

/** A pipe, a dumb terminal or an IDE's console: plain lines in and out, and nothing redrawn. */
public final class StreamDevice implements Device {
    /** The lines of one paste arrive closer together than this. */
    private static final int BURST_MILLIS = 25;

    /** Enough for the largest input, with an empty line after each of its own. */
    private static final int MOST_LINES_AHEAD = 2_000_100;

    /** Stands among the lines for a Ctrl-C at the prompt. */
    private static final Optional<String> CTRL_C = Optional.of("\003");

    private final BlockingQueue<Optional<String>> arrivals = new LinkedBlockingQueue<>(1000);
    private final PrintWriter out;
    private final boolean typed;
    private final int width;
    private final Map<String, String> environment;
    private final EntrySplitter entries = new EntrySplitter();
    private final Semaphore prompted = new Semaphore(0);
    private boolean ended;
    private boolean cleared;
    private volatile boolean reading;

    /** {@code typed} says that a terminal echoes the input; otherwise it is repeated here, after its prompt. */
    public StreamDevice(Reader in, PrintWriter out, boolean typed, int width, Map<String, String> environment) {
        this.out = out;
        this.typed = typed;
        this.width = width;
        this.environment = environment;
        Thread pump = new Thread(() -> pump(new BufferedReader(new BoundedLines(in))), "input");
        pump.setDaemon(true);
        pump.start();
    }

    @Override
    public Optional<String> read(String prompt, Expecting expecting) {
        out.print(prompt + " ");
        out.flush();
        prompted.release();
        boolean waited = entries.isEmpty();
        cleared = false;
        reading = true;
        if (waited) {
            readBurst();
        }
        while (!ended && !cleared && expecting == Expecting.ANYTHING && entries.awaitsJava()) {
            readBurst();
        }
        reading = false;
        if (cleared) {
            entries.clear();
            out.println();
            return expecting == Expecting.ANYTHING ? read(prompt, expecting) : Optional.of(INTERRUPTED);
        }
        Optional<String> entry = entries.isEmpty() ? Optional.empty() : Optional.of(entries.take(expecting, typed));
        if (!typed || !waited || entry.isEmpty()) {
            out.println(Printable.of(Printable.cut(entry.orElse(""), 100_000))
                    .replace("\n", "\n" + " ".repeat(prompt.length() + 1)));
        }
        return entry;
    }

    /** Waits for a line, and takes those that come with it. */
    private void readBurst() {
        boolean more = receive(Integer.MAX_VALUE);
        for (int count = 0; more && !cleared && count < MOST_LINES_AHEAD && !entries.isOverfull(); count++) {
            // The second wait is for when a garbage collection used up the first.
            more = receive(BURST_MILLIS) || receive(BURST_MILLIS / 5);
        }
    }

    private boolean receive(int millis) {
        try {
            Optional<String> line = ended ? null : arrivals.poll(millis, TimeUnit.MILLISECONDS);
            if (line == null) {
                return false;
            }
            if (typed && line.equals(CTRL_C)) {
                cleared = true;
                return false;
            }
            line.ifPresent(entries::add);
            ended = line.isEmpty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            ended = true;
        }
        return !ended;
    }

    /** On a thread of its own, since the end of a pipe cannot be seen without a read that may block. */
    private void pump(BufferedReader in) {
        try {
            try {
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    prompted.drainPermits();
                    arrivals.put(Optional.of(line));
                    // A read left waiting would take the keys meant for an editor in this terminal.
                    if (typed && line.strip().startsWith("/e")) {
                        prompted.acquire();
                    }
                }
            } finally {
                arrivals.put(Optional.empty());
            }
        } catch (IOException | InterruptedException e) {
            // Either way the input has ended.
        }
    }

    @Override
    public Optional<String> edit(String text, int line, Consumer<Message> tell) {
        Optional<ExternalEditor> editor = ExternalEditor.from(environment);
        if (editor.isEmpty()) {
            text.lines().map(Printable::of).forEach(this::write);
            tell.accept(Message.of("console.edit-by-paste"));
            return Optional.empty();
        }
        File nothing = Platform.current().nullDevice();
        return editor.get()
                .edit(
                        text,
                        line,
                        typed ? ProcessBuilder.Redirect.INHERIT : ProcessBuilder.Redirect.from(nothing),
                        tell);
    }

    @Override
    public void write(String line) {
        out.println(line);
        out.flush();
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public boolean isInteractive() {
        return typed;
    }

    @Override
    public boolean pause(int millis) {
        return !entries.isEmpty() || receive(millis) || ended;
    }

    @Override
    public void onInterrupt(Runnable action) {
        if (typed) {
            Signals.register("INT", () -> {
                if (!reading || !arrivals.offer(CTRL_C)) {
                    action.run();
                }
            });
        }
    }
}
