package etude.engine.cell;

import etude.engine.Cancellation;
import etude.engine.rewrite.Bytecode;
import etude.engine.run.Deadline;
import etude.engine.run.WorkerProcess;
import etude.worker.wire.Ending;
import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.ExecutionReport;
import etude.worker.wire.Request;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** JShell's engine for cells: a long-lived worker that can be killed and rebuilt from the classes it was given. */
final class CellWorker extends JShellAdapter {
    /** How long stopped code gets to unwind before its process is killed. */
    private static final int GRACE_MILLIS = 2000;

    private static final int REDEFINING_MILLIS = 30_000;

    private static final ExecutionReport SKIPPED = ExecutionReport.of(Ending.RETURNED, 0, ExceptionTrace.NONE, false);

    /** Where printing goes, and when to stop; {@code limitMillis} of zero means that nothing is run. */
    record Control(Consumer<String> printed, Cancellation cancellation, int limitMillis) {
        static Control silent(int limitMillis) {
            return new Control(text -> {}, new Cancellation(), limitMillis);
        }
    }

    private final Map<String, byte[]> classes = new LinkedHashMap<>();
    private Control control = Control.silent(0);
    private ExecutionReport last = SKIPPED;
    private @Nullable WorkerProcess process;
    private boolean closed;
    private boolean takesAgent = true;
    private boolean missedAgent;

    /** Applies to what JShell runs from now on. */
    void prepare(Control next) {
        control = next;
        last = SKIPPED;
    }

    /** JShell calls a stopped loop or an exit VALID, so outcomes are read from here. */
    ExecutionReport last() {
        return last;
    }

    /** Starts a worker unless one is alive, and tells whether it did: then every variable is at its default. */
    synchronized boolean start() {
        if (closed) {
            throw new CancellationException();
        }
        if (process != null && process.isAlive()) {
            return false;
        }
        discard();
        process = WorkerProcess.forCells(takesAgent);
        process.writeInput(InputStream.nullInputStream());
        process.send(new Request.DefineClasses(new Bytecode(classes).files()));
        return true;
    }

    /**
     * Waits for the first worker. A JVM will not start if it cannot read the agent's path, as when that has an equals
     * sign. Cells then do without, and a redefinition resets what depends on it.
     */
    void confirmStart() {
        if (takesAgent && !redefine(new Bytecode(Map.of()))) {
            takesAgent = false;
            discard();
            start();
        }
    }

    /** Whether, since the last call, a class could not be redefined for want of the agent. */
    boolean takeMissedAgent() {
        boolean missed = missedAgent;
        missedAgent = false;
        return missed;
    }

    void setInput(String text) {
        running()
                .ifPresent(
                        worker -> worker.writeInput(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
    }

    void assign(String className, String field, Object value) {
        running().ifPresent(worker -> worker.send(new Request.AssignVariable(className, field, value)));
    }

    @Override
    void receive(Bytecode compiled) {
        Bytecode hooked = compiled.runnable();
        classes.putAll(hooked.classes());
        running().ifPresent(worker -> worker.send(new Request.DefineClasses(hooked.files())));
    }

    @Override
    boolean redefine(Bytecode compiled) {
        missedAgent |= !takesAgent;
        Bytecode hooked = compiled.runnable();
        ExecutionReport report =
                exchange(new Request.RedefineClasses(hooked.files()), Control.silent(REDEFINING_MILLIS));
        if (report.ending() == Ending.RETURNED) {
            classes.putAll(hooked.classes());
        }
        return report.ending() == Ending.RETURNED;
    }

    @Override
    public String invoke(String className, String methodName) throws RunException {
        ExecutionReport report = request(new Request.InvokeCell(className, methodName));
        StackTraceElement[] frames = report.thrown().frames().stream()
                .map(ExceptionTrace.StackLine::element)
                .toArray(StackTraceElement[]::new);
        // JShell turns the frames of these two into lines of its snippets.
        if (report.ending() == Ending.UNRESOLVED) {
            throw new ResolutionException(report.code(), frames);
        }
        if (report.ending() != Ending.RETURNED) {
            throw new UserException(report.thrown().message(), report.thrown().type(), frames);
        }
        return "";
    }

    ExecutionReport request(Request request) {
        if (control.limitMillis > 0) {
            last = exchange(request, control);
        }
        return last;
    }

    private ExecutionReport exchange(Request request, Control control) {
        ExecutionReport report =
                running().map(worker -> await(worker, request, control)).orElse(ExecutionReport.lost(Ending.DIED, -1));
        if (report.spent()) {
            discard();
        }
        return report;
    }

    private static ExecutionReport await(WorkerProcess worker, Request request, Control control) {
        worker.send(request);
        Deadline deadline = new Deadline(control.limitMillis);
        boolean stopping = false;
        while (!stopping || !deadline.hasPassed()) {
            Optional<ExecutionReport> report = worker.poll(control.printed);
            if (report.isPresent()) {
                return report.get();
            }
            if (!stopping && (control.cancellation.isRequested() || deadline.hasPassed())) {
                worker.send(new Request.StopCode());
                stopping = true;
                deadline = new Deadline(GRACE_MILLIS);
            }
        }
        return ExecutionReport.lost(Ending.STOPPED, 0);
    }

    private synchronized Optional<WorkerProcess> running() {
        return Optional.ofNullable(process);
    }

    private synchronized void discard() {
        running().ifPresent(WorkerProcess::close);
        process = null;
    }

    void clear() {
        classes.clear();
        discard();
    }

    synchronized void shutDown() {
        closed = true;
        discard();
    }
}
