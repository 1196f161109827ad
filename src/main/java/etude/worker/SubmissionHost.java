package etude.worker;

import etude.worker.wire.Ending;
import etude.worker.wire.Packet;
import etude.worker.wire.Report;
import etude.worker.wire.RunRequest;
import etude.worker.wire.Usage;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Runs a submission on one input, in a new class loader so that its static fields start fresh. */
final class SubmissionHost {
    private static final int SAMPLE_MILLIS = 10;
    private static final int ERROR_BYTES_KEPT = 1 << 14;

    /** Batched writes cost nothing here, but the note on slow output must count what they cost elsewhere. */
    private static final int WRITES_PER_SAMPLE = 3000;

    private final Scratch scratch;
    private final Packet submission;
    private final Properties properties = (Properties) System.getProperties().clone();
    private volatile @Nullable Object returned;

    SubmissionHost(Scratch scratch, Packet submission) {
        this.scratch = scratch;
        this.submission = submission;
    }

    Report run(RunRequest request) throws IOException, InterruptedException {
        Streams streams = new Streams(scratch);
        ByteArrayOutputStream errors = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, Math.max(0, Math.min(length, ERROR_BYTES_KEPT - count)));
            }
        };
        System.setIn(new BufferedInputStream(streams.input()));
        Batching output = streams.batchedOutput();
        System.setOut(new PrintStream(new BufferedOutputStream(output), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
        System.setProperty("ONLINE_JUDGE", "true");
        Overflows.begin(request.mendedSite());
        Reads.begin(output);

        boolean wholeProgram = request.arguments().isEmpty();
        Execution execution = new Execution(streams, wholeProgram);
        Stopwatch stopwatch = new Stopwatch();
        execution.start(
                () -> {
                    try {
                        invoke(request.arguments(), request.commandLine());
                    } finally {
                        stopwatch.mainThreadEnds();
                    }
                },
                wholeProgram);
        int[] samples = new int[3];
        while (!execution.await(SAMPLE_MILLIS)) {
            samples[Hooks.activity]++;
            stopwatch.sample(execution.isIdle());
            if (scratch.printed().length() + scratch.filed().length() > Scratch.OUTPUT_LIMIT) {
                execution.end(Ending.FLOODED);
            } else if (Hooks.steps > request.maxSteps() || stopwatch.exceeds(request.limitMillis())) {
                execution.end(
                        isHeapFull()
                                ? Ending.OUT_OF_MEMORY
                                : stopwatch.wasMostlyIdle() ? Ending.IDLE : Ending.OUT_OF_TIME);
            }
        }
        Report report = execution.finish();
        samples[Usage.PRINTING] += output.writes() / WRITES_PER_SAMPLE;
        Usage usage = new Usage(
                stopwatch.millis(),
                Hooks.steps,
                samples,
                execution.printedBytes(),
                execution.filedBytes(),
                Hooks.unflushed,
                errors.toString(StandardCharsets.UTF_8),
                Overflows.seen(),
                Reads.seen());
        streams.close();
        System.setProperties((Properties) properties.clone());
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(null);
        if (!wholeProgram && report.ending() == Ending.RETURNED) {
            writeResult();
        }
        returned = null;
        return report.with(usage.fields());
    }

    private void invoke(List<Object> arguments, List<String> commandLine) throws ReflectiveOperationException {
        Class<?> entry = new LearnerLoader().add(submission).loadClass(submission.text(2));
        Thread.currentThread().setContextClassLoader(entry.getClassLoader());
        // As under java, the class that is started is initialised even if it inherits its main.
        Class.forName(entry.getName(), true, entry.getClassLoader());
        Method method;
        Object[] values = arguments.toArray();
        if (arguments.isEmpty()) {
            method = mainOf(entry);
            values = method.getParameterCount() == 0 ? values : new Object[] {commandLine.toArray(new String[0])};
        } else {
            Class<?>[] types = new Class<?>[values.length];
            for (int i = 0; i < types.length; i++) {
                types[i] = values[i] instanceof Integer ? int.class : values[i].getClass();
            }
            method = methodOf(entry, submission.text(3), types);
        }
        method.setAccessible(true);
        Object receiver = null;
        if (!Modifier.isStatic(method.getModifiers())) {
            Constructor<?> constructor = entry.getDeclaredConstructor();
            constructor.setAccessible(true);
            receiver = constructor.newInstance();
        }
        returned = method.invoke(receiver, values);
    }

    private static Method mainOf(Class<?> entry) throws NoSuchMethodException {
        try {
            return methodOf(entry, "main", String[].class);
        } catch (NoSuchMethodException withoutArguments) {
            return methodOf(entry, "main");
        }
    }

    private static Method methodOf(Class<?> type, String name, Class<?>... parameters) throws NoSuchMethodException {
        try {
            return type.getDeclaredMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            if (type.getSuperclass() == null) {
                throw e;
            }
            return methodOf(type.getSuperclass(), name, parameters);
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

    /** A line of numbers for each row. */
    private void writeResult() throws IOException {
        try (Writer out = Files.newBufferedWriter(scratch.result().toPath())) {
            for (Object row : returned instanceof Object[] rows ? rows : new Object[] {returned}) {
                boolean isArray = row != null && row.getClass().isArray();
                for (int i = 0, length = isArray ? Array.getLength(row) : 1; i < length; i++) {
                    out.append(i == 0 ? "" : " ").append(String.valueOf(isArray ? Array.get(row, i) : row));
                }
                out.append('\n');
            }
        }
    }
}
