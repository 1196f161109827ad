package etude.worker;

import etude.worker.wire.Ending;
import etude.worker.wire.Packet;
import etude.worker.wire.Report;
import etude.worker.wire.Sketch;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Consumer;

/** Runs JShell's classes for the notebook's cells, in one class loader that lasts as long as the worker. */
final class CellHost {
    private static final int SAMPLE_MILLIS = 20;
    /** A cell waits for the threads that it started, but only a second for those that merely sleep. */
    private static final int SAMPLES_FOR_SLEEPERS = 50;

    private final Scratch scratch;
    private final Consumer<Packet> console;
    private final LearnerLoader loader = new LearnerLoader();
    private final CellOutput output = new CellOutput();
    private volatile List<?> value = List.of();
    private volatile boolean stopRequested;

    CellHost(Scratch scratch, Consumer<Packet> console) {
        this.scratch = scratch;
        this.console = console;
    }

    void define(Packet classes) {
        loader.add(classes);
    }

    void assign(Packet packet) throws ReflectiveOperationException {
        field(packet).set(null, packet.fields().get(2));
    }

    Report invoke(Packet packet) throws IOException, InterruptedException {
        return run(() -> value = Sketch.of(open(loader.loadClass(packet.text(0)).getMethod(packet.text(1)))
                        .invoke(null))
                .fields());
    }

    Report read(Packet packet) throws IOException, InterruptedException {
        return run(() -> value = Sketch.of(field(packet).get(null)).fields());
    }

    /** Called from the thread that reads packets, so in their order. */
    void requestStop(boolean requested) {
        stopRequested = requested;
    }

    private Field field(Packet packet) throws ReflectiveOperationException {
        return open(loader.loadClass(packet.text(0)).getField(packet.text(1)));
    }

    /** JShell's classes are not public. */
    private static <T extends AccessibleObject> T open(T member) {
        member.setAccessible(true);
        return member;
    }

    private Report run(Execution.Body body) throws IOException, InterruptedException {
        // The input stays open: a Scanner from this cell may be read in the next.
        Streams streams = new Streams(scratch);
        System.setIn(new BufferedInputStream(streams.input()));
        System.setOut(output.stream);
        System.setErr(output.stream);
        value = List.of();
        output.begin();
        Execution execution = new Execution(streams, false);
        execution.start(body, true);
        for (int idleSamples = 0; !execution.await(SAMPLE_MILLIS); ) {
            forwardOutput();
            idleSamples = execution.hasBodyEnded() && execution.isIdle() ? idleSamples + 1 : 0;
            if (idleSamples > SAMPLES_FOR_SLEEPERS) {
                execution.end(Ending.RETURNED);
            } else if (stopRequested) {
                execution.end(Ending.STOPPED);
            } else if (output.isFlooded() || scratch.printed().length() > Scratch.OUTPUT_LIMIT) {
                execution.end(Ending.FLOODED);
            }
        }
        Report report = execution.finish();
        output.absorb(scratch.printed());
        forwardOutput();
        return report.with(value);
    }

    private void forwardOutput() {
        String text = output.take();
        if (!text.isEmpty()) {
            console.accept(Packet.of(Packet.Kind.PRINTED, text));
        }
    }
}
