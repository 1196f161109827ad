package etude.worker;

import etude.worker.record.FlowHooks;
import etude.worker.wire.Ending;
import etude.worker.wire.ExecutionReport;
import etude.worker.wire.Request;
import etude.worker.wire.RunOutput;
import etude.worker.wire.RunUsage;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.TimeZone;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs a submission on one input at a time, gives it its streams, and holds it to its limits. */
final class SubmissionHost {
    private static final int SAMPLE_MILLIS = 10;

    private static final int ERROR_BYTES_KEPT = 1 << 14;

    /** Batched writes cost nothing here, but the note on slow output must count what they cost elsewhere. */
    private static final int WRITES_PER_SAMPLE = 6000;

    private static final long CHARACTERS_PER_SAMPLE = 10_000_000;

    private final ScratchFolder scratch;
    private final Request.LoadSubmission submission;
    private final Properties properties = (Properties) System.getProperties().clone();
    private final EntryCall entry;
    private @Nullable MainThread keptThread;
    private volatile @Nullable Object returned;

    SubmissionHost(ScratchFolder scratch, Request.LoadSubmission submission) {
        this.scratch = scratch;
        this.submission = submission;
        entry = new EntryCall(submission);
    }

    ExecutionReport run(Request.RunSubmission request, BooleanSupplier stopRequested)
            throws IOException, InterruptedException {
        StandardStreams streams = new StandardStreams(scratch, submission.usesFiles());
        ByteArrayOutputStream errors = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, Math.max(0, Math.min(length, ERROR_BYTES_KEPT - count)));
            }
        };
        System.setIn(new BufferedInputStream(
                request.input().isPresent()
                        ? new ByteArrayInputStream(request.input().get())
                        : streams.input()));
        BatchedOutput output = streams.batchedOutput();
        System.setOut(new PrintStream(new BufferedOutputStream(output), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
        System.setProperty("ONLINE_JUDGE", "true");
        OverflowHooks.begin(request.settings().switchedOn());
        ReadHooks.begin(output);
        VariantHooks.begin(request.settings().switchedOn(), scratch);
        JvmHooks.stepLimit = request.settings().steps();

        boolean wholeProgram = request.arguments().isEmpty();
        LearnerThreads execution =
                new LearnerThreads(streams, wholeProgram ? LearnerThreads.Kind.PROGRAM : LearnerThreads.Kind.METHOD);
        Optional<RecordingHost> recorder = request.settings().recording().isEmpty()
                ? Optional.empty()
                : Optional.of(new RecordingHost(request.settings().recording().get(), execution, output));
        TimeAccount stopwatch = new TimeAccount();
        MainThread main = keptThread != null
                ? keptThread
                : new MainThread(
                        recorder.isPresent()
                                ? FlowHooks.stackSize(LearnerThreads.STACK_BYTES)
                                : LearnerThreads.STACK_BYTES,
                        submission.restartable());
        keptThread = submission.restartable() ? main : null;
        execution.start(
                () -> {
                    stopwatch.mainThreadStarts();
                    try {
                        returned = entry.invoke(request.arguments(), request.commandLine());
                    } finally {
                        stopwatch.mainThreadEnds();
                    }
                },
                main);
        int[] samples = new int[RunUsage.ACTIVITIES];
        while (!execution.await(SAMPLE_MILLIS)) {
            samples[JvmHooks.activity]++;
            stopwatch.sample(execution.isIdle());
            if (streams.printedBytes() + streams.filedBytes() > ScratchFolder.OUTPUT_LIMIT) {
                execution.end(Ending.FLOODED);
            } else if (stopRequested.getAsBoolean()) {
                execution.end(Ending.STOPPED);
            } else if (stopwatch.exceeds(request.settings().millis())) {
                if (isHeapFull()) {
                    execution.end(Ending.OUT_OF_MEMORY);
                } else if (!stopwatch.isOverOnlyByCollecting(request.settings().millis())) {
                    execution.end(stopwatch.wasMostlyIdle() ? Ending.IDLE : Ending.OUT_OF_TIME);
                }
            }
        }
        ExecutionReport report = execution.finish(LearnerThreads.GRACE_MILLIS);
        if (recorder.isPresent()) {
            report = recorder.get().endLastStep(report, stopRequested);
        }
        // A run that took a while may have filled megabytes of stack, which only the thread's end gives back.
        if (stopwatch.wasSampled()) {
            dropThread();
        }
        samples[RunUsage.PRINTING] += output.writes() / WRITES_PER_SAMPLE;
        samples[RunUsage.COPYING] = (int) (JvmHooks.copiedCharacters / CHARACTERS_PER_SAMPLE);
        RunUsage usage = new RunUsage(
                stopwatch.millis(),
                JvmHooks.steps,
                samples,
                execution.printedBytes(),
                execution.filedBytes(),
                JvmHooks.unflushed,
                errors.toString(StandardCharsets.UTF_8),
                OverflowHooks.seen(),
                ReadHooks.seen(),
                VariantHooks.lineCounts(),
                recorder.isEmpty()
                        ? Optional.empty()
                        : Optional.of(recorder.get().log()));
        streams.close();
        System.setProperties((Properties) properties.clone());
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(null);
        SpillingOutput result = new SpillingOutput(scratch.result());
        if (!wholeProgram && report.ending() == Ending.RETURNED) {
            writeResult(result);
        }
        returned = null;
        return report.with(usage, new RunOutput(streams.printed(), result.kept()), Optional.empty());
    }

    /** The kept thread holds the classes, and so whatever their static fields hold. */
    void dropThread() throws InterruptedException {
        if (keptThread != null) {
            keptThread.retire();
            keptThread.join(LearnerThreads.GRACE_MILLIS);
            keptThread = null;
        }
    }

    /** A program that hoards small objects spends its time collecting garbage before memory quite runs out. */
    private static boolean isHeapFull() {
        Runtime runtime = Runtime.getRuntime();
        long nearlyAll = runtime.maxMemory() / 100 * 85;
        if (runtime.totalMemory() - runtime.freeMemory() > nearlyAll) {
            System.gc();
        }
        return runtime.totalMemory() - runtime.freeMemory() > nearlyAll;
    }

    /** A line of numbers for each row. A null result is told from a null row by having no line break. */
    private void writeResult(OutputStream result) throws IOException {
        try (result) {
            StringBuilder text = new StringBuilder();
            for (Object row : returned instanceof Object[] rows ? rows : new Object[] {returned}) {
                if (row instanceof int[] numbers) {
                    for (int i = 0; i < numbers.length; i++) {
                        drainIfLong(text.append(i == 0 ? "" : " ").append(numbers[i]), result);
                    }
                } else {
                    text.append(row);
                }
                drainIfLong(text.append(returned == null ? "" : "\n"), result);
            }
            result.write(text.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void drainIfLong(StringBuilder text, OutputStream out) throws IOException {
        if (text.length() > 1 << 15) {
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        }
    }
}
