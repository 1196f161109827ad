package etude.worker;

import etude.worker.wire.Ending;
import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.ExecutionReport;
import etude.worker.wire.Reply;
import etude.worker.wire.Request;
import etude.worker.wire.RunOutput;
import etude.worker.wire.RunUsage;
import etude.worker.wire.ValuePreview;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs JShell's classes for the notebook's cells, in one class loader that lasts as long as the worker. */
final class CellHost {
    /** Giving up on a stopped cell costs the learner their variables, and on a busy machine it may only be waiting for a core. */
    private static final int PATIENCE_MILLIS = 1000;

    private static final int SAMPLE_MILLIS = 20;
    /** A cell waits for the threads that it started, but only a second for those that merely sleep. These live on. */
    private static final int SAMPLES_FOR_SLEEPERS = 50;

    static volatile @Nullable Instrumentation instrumentation;

    private final ScratchFolder scratch;
    private final Consumer<Reply> console;
    private final LearnerLoader loader = new LearnerLoader();
    private final CellOutput output = new CellOutput();
    private volatile Optional<ValuePreview> value = Optional.empty();
    private volatile boolean stopRequested;

    CellHost(ScratchFolder scratch, Consumer<Reply> console) {
        this.scratch = scratch;
        this.console = console;
    }

    void serve(Request request) throws IOException, InterruptedException, ReflectiveOperationException {
        if (request instanceof Request.DefineClasses define) {
            loader.add(define.classes());
        } else if (request instanceof Request.RedefineClasses redefine) {
            Ending ending = redefine(redefine.classes()) ? Ending.RETURNED : Ending.THREW;
            console.accept(ExecutionReport.of(ending, 0, ExceptionTrace.NONE, false));
        } else if (request instanceof Request.AssignVariable assign) {
            field(assign.className(), assign.field()).set(null, assign.value());
        } else if (request instanceof Request.InvokeCell cell) {
            console.accept(
                    run(() -> keep(open(loader.loadClass(cell.className()).getMethod(cell.method()))
                            .invoke(null))));
        } else if (request instanceof Request.ReadVariable read) {
            console.accept(run(() -> keep(field(read.className(), read.field()).get(null))));
        }
    }

    /** The JVM allows new bodies for methods, and refuses any other change, just as it does for {@code jshell}. */
    private boolean redefine(List<Request.ClassFile> classes) throws ClassNotFoundException {
        Instrumentation jvm = instrumentation;
        if (jvm == null) {
            return false;
        }
        try {
            List<ClassDefinition> definitions = new ArrayList<>();
            for (Request.ClassFile file : classes) {
                definitions.add(new ClassDefinition(loader.loadClass(file.name()), file.bytes()));
            }
            jvm.redefineClasses(definitions.toArray(new ClassDefinition[0]));
            return true;
        } catch (UnsupportedOperationException | UnmodifiableClassException | LinkageError | InternalError refused) {
            return false;
        }
    }

    private void keep(@Nullable Object result) {
        value = Optional.of(ValuePreview.of(result));
    }

    /** Called as each request arrives, while the one before it may still be running. */
    void requestStop(boolean requested) {
        stopRequested = requested;
    }

    private Field field(String className, String name) throws ReflectiveOperationException {
        return open(loader.loadClass(className).getField(name));
    }

    /** JShell's classes are not public. */
    private static <T extends AccessibleObject> T open(T member) {
        member.setAccessible(true);
        return member;
    }

    private ExecutionReport run(LearnerThreads.Body body) throws IOException, InterruptedException {
        // The input stays open: a Scanner from this cell may be read in the next.
        StandardStreams streams = new StandardStreams(scratch, true);
        System.setIn(new BufferedInputStream(streams.input()));
        System.setOut(output.stream);
        System.setErr(output.stream);
        value = Optional.empty();
        output.begin();
        LearnerThreads execution = new LearnerThreads(streams, LearnerThreads.Kind.CELL);
        execution.start(body, new MainThread(LearnerThreads.STACK_BYTES, false));
        for (int idleSamples = 0; !execution.await(SAMPLE_MILLIS); ) {
            forwardOutput();
            idleSamples = execution.hasBodyEnded() && execution.isIdle() ? idleSamples + 1 : 0;
            if (idleSamples > SAMPLES_FOR_SLEEPERS || (execution.hasBodyEnded() && execution.hasOnlyDaemons())) {
                execution.end(Ending.RETURNED);
            } else if (stopRequested) {
                execution.end(Ending.STOPPED);
            } else if (output.isFlooded() || scratch.printed().length() > ScratchFolder.OUTPUT_LIMIT) {
                execution.end(Ending.FLOODED);
            }
        }
        ExecutionReport report = execution.finish(PATIENCE_MILLIS);
        output.absorb(scratch.printed());
        forwardOutput();
        return report.with(RunUsage.UNKNOWN, RunOutput.IN_FILES, value);
    }

    private void forwardOutput() {
        String text = output.take();
        if (!text.isEmpty()) {
            console.accept(new Reply.PrintedText(text));
        }
    }
}
