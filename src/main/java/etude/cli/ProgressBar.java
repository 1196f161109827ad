package etude.cli;

import etude.cli.process.ProcessContext;
import etude.judge.Judge;
import etude.view.DisplayStyle;
import etude.view.VerdictView;
import org.jline.terminal.spi.SystemStream;

/** A bar on standard error, if that is a terminal. Closing it wipes it. */
final class ProgressBar implements Judge.ProgressListener, AutoCloseable {
    private static final int WIDTH = 70;

    private final Invocation call;
    private final String key;
    private final boolean shown;

    ProgressBar(Invocation call, String key) {
        this.call = call;
        this.key = key;
        ProcessContext host = call.host();
        shown = !call.options().has("--plain")
                && !host.setting("TERM").startsWith("dumb")
                && host.isTerminal(SystemStream.Error);
    }

    @Override
    public void show(int done, int total) {
        if (shown) {
            draw(VerdictView.progress(
                            new DisplayStyle(
                                    WIDTH,
                                    false,
                                    call.host().codePages().containsKey(SystemStream.Error),
                                    call.language()),
                            done,
                            total,
                            key)
                    .render(false));
        }
    }

    /** Spaces erase the old bar, since a Windows console may take no escape codes. */
    private synchronized void draw(String text) {
        call.host()
                .err()
                .append("\r" + text + " ".repeat(Math.max(0, WIDTH - text.length())) + "\r")
                .flush();
    }

    @Override
    public void close() {
        if (shown) {
            draw("");
        }
    }
}
