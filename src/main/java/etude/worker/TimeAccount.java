package etude.worker;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Charges a run so that its verdict is the same on every machine. CPU time ignores other work, time
 * asleep is added, a slow machine stretches the limit, and on a fast one a turn of a loop still costs
 * a nanosecond, so that 5·10⁹ cheap turns never pass for a right method. Collecting garbage is
 * free up to a point, or a program that fills the heap would get a Time limit on one machine and a
 * Memory limit on another.
 */
final class TimeAccount {
    /** The calibration loop takes less than this on a machine that needs no allowance. */
    private static final double REFERENCE_MILLIS = 50;

    private static final double MOST_STRETCH = 4;
    private static final int COARSE_MILLIS = 20;

    /** A longer gap between two samples is a pause of the whole worker, as by Ctrl-Z, and is not the program's sleep. */
    private static final int LONGEST_SAMPLE_MILLIS = 100;

    private static final int FREE_COLLECTING_FACTOR = 3;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final AtomicLong SINK = new AtomicLong();

    private final long startNanos = System.nanoTime();

    /** Asking the system costs more than most runs do, so it is first asked at the first sample. */
    private long startCpu = -1;

    private long startCollecting;

    private long mainThreadStart;
    private volatile long mainThreadNanos;
    private double stretch;
    private long calibrationMillis;
    private long idleMillis;
    private long lastCpu;
    private long lastNanos = startNanos;

    /** Called every few milliseconds. */
    void sample(boolean threadsIdle) {
        long cpu = cpuMillis();
        long nanos = System.nanoTime();
        if (startCpu < 0) {
            startCpu = cpu;
            startCollecting = collectingMillis();
        } else if (threadsIdle && cpu == lastCpu) {
            idleMillis += Math.min((nanos - lastNanos) / 1_000_000, LONGEST_SAMPLE_MILLIS);
        }
        lastCpu = cpu;
        lastNanos = nanos;
    }

    boolean exceeds(int limitMillis) {
        if (JvmHooks.steps / 1_000_000 + idleMillis > limitMillis) {
            return true;
        }
        long cpu = lastCpu - startCpu - calibrationMillis;
        if (cpu + idleMillis <= limitMillis) {
            return false;
        }
        if (stretch == 0) {
            calibrate();
        }
        return cpu / stretch + idleMillis > limitMillis;
    }

    /** Whether a run that {@link #exceeds} its limit does so only by the time spent on garbage. */
    boolean isOverOnlyByCollecting(int limitMillis) {
        long free = Math.min(collectingMillis() - startCollecting, (long) FREE_COLLECTING_FACTOR * limitMillis);
        double rest = (lastCpu - startCpu - calibrationMillis - free) / Math.max(1, stretch);
        return Math.max(rest, JvmHooks.steps / 1e6) + idleMillis <= limitMillis;
    }

    boolean wasMostlyIdle() {
        return idleMillis > lastCpu - startCpu;
    }

    boolean wasSampled() {
        return startCpu >= 0;
    }

    /** Called on the learner's main thread, which may have run before. */
    void mainThreadStarts() {
        mainThreadStart = THREADS.getCurrentThreadCpuTime();
    }

    /** Called on the learner's main thread as it leaves their code. */
    void mainThreadEnds() {
        mainThreadNanos = THREADS.getCurrentThreadCpuTime() - mainThreadStart;
    }

    /** The process's clock moves in steps of 10 ms and counts the JIT compiler, so a short run is timed by its thread's. */
    int millis() {
        long wall = (System.nanoTime() - startNanos) / 1_000_000;
        long process = wall <= COARSE_MILLIS || startCpu < 0 ? 0 : cpuMillis() - startCpu + idleMillis - COARSE_MILLIS;
        return (int)
                Math.max(Math.min(wall, Math.max(process, mainThreadNanos / 1_000_000)), JvmHooks.steps / 1_000_000);
    }

    private void calibrate() {

        long before = THREADS.getCurrentThreadCpuTime();
        long mixed = 1;
        for (int i = 0; i < 20_000_000; i++) {
            mixed = mixed * 6364136223846793005L + i;
        }
        SINK.set(mixed);
        calibrationMillis = (THREADS.getCurrentThreadCpuTime() - before) / 1_000_000;
        stretch = Math.max(1, Math.min(MOST_STRETCH, calibrationMillis / REFERENCE_MILLIS));
    }

    private static long collectingMillis() {
        long millis = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            millis += Math.max(0, collector.getCollectionTime());
        }
        return millis;
    }

    /** Where the system will not tell the CPU time, the wall clock stands in. */
    private static long cpuMillis() {
        Optional<Duration> cpu = ProcessHandle.current().info().totalCpuDuration();
        return cpu.isPresent() ? cpu.get().toMillis() : System.nanoTime() / 1_000_000;
    }
}
