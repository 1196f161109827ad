package etude.worker.record;

import etude.worker.wire.CodeMap;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import etude.worker.wire.StepSearch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts a run's steps, and keeps those that its plan asks for. Outside them a step costs a few additions. */
public final class Recorder {
    private static final int MOST_CHECKPOINTS = 512;

    final CodeMap.Site[] sites;
    final CodeMap.MappedMethod[] methods;
    final @Nullable Class<?>[] started;

    /** By site, the last step at which it changed an array or a collection. */
    final long[] lastWrites;

    final ScopeReader scope;

    @Nullable
    WriteHistory history;

    @Nullable
    OpenStep open;

    @Nullable
    CallFrame current;

    long steps;
    long hash;
    long wordsRead;

    /** The last site that the current step has passed. */
    int lastSite;

    private final RecordPlan plan;
    private final LongSupplier printedBytes;
    private final Runnable stop;
    private final List<RecordLog.RecordedStep> kept = new ArrayList<>();
    private final Deque<RecordLog.RecordedStep> latest = new ArrayDeque<>();
    private List<Long> checkpoints = new ArrayList<>();
    private Optional<List<RecordLog.PastWrite>> origin = Optional.empty();
    private @Nullable StepSearch seek;
    private boolean hasTurned;
    private long stride;
    private long lastHash;
    private long wakeAt;
    private boolean closed;

    /** {@code stop} ends the run, by throwing. */
    public Recorder(RecordPlan plan, LongSupplier printedBytes, Runnable stop) {
        this.plan = plan;
        this.printedBytes = printedBytes;
        this.stop = stop;
        sites = plan.map().sites().toArray(new CodeMap.Site[0]);
        methods = plan.map().methods().toArray(new CodeMap.MappedMethod[0]);
        started = new Class<?>[methods.length];
        lastWrites = new long[sites.length];
        scope = new ScopeReader(new StageMatcher(plan.stages()));
        history = plan.origin().map(WriteHistory::new).orElse(null);
        seek = plan.seek().orElse(null);
        stride = plan.stride() > 0 ? plan.stride() : 1024;
        RecordHooks.begin(this);
    }

    void beginStep(CallFrame frame, boolean resumed) {
        if (open != null || steps + 1 >= wakeAt) {
            beginSlowly(frame, resumed);
        } else {
            count(frame, resumed);
        }
    }

    private void count(CallFrame frame, boolean resumed) {
        lastHash = hash;
        hash = hash * 31 + frame.line;
        steps++;
        current = frame;
        lastSite = frame.site;
        frame.lineStep = resumed ? frame.lineStep : steps;
    }

    private synchronized void beginSlowly(CallFrame frame, boolean resumed) {
        if (closed) {
            return;
        }
        closeStep();
        if (steps >= plan.lastStep()) {
            halt();
        }
        count(frame, resumed);
        if (steps % stride == 0) {
            checkpoint();
        }
        if (seek != null
                && steps >= plan.from()
                && seek.endsAt(frame.serial, frame.site, frame.line, resumed, hasTurned)) {
            seek = null;
        }
        boolean wanted = plan.only().isEmpty()
                ? seek == null && steps >= plan.from() && kept.size() < plan.count()
                : plan.only().contains(steps);
        if (wanted || plan.keepLast() > 0) {
            open = new OpenStep(steps, frame, resumed, sites[frame.site]);
        }
        wakeAt = Math.min((steps / stride + 1) * stride, plan.lastStep() + 1);
        if (kept.size() < plan.count()) {
            wakeAt = Math.min(
                    wakeAt,
                    plan.only().stream()
                            .filter(step -> step > steps)
                            .min(Long::compare)
                            .orElse(plan.from()));
        }
    }

    private void checkpoint() {
        checkpoints.add(lastHash);
        if (plan.stride() > 0 && kept.size() >= plan.count()) {
            halt();
        } else if (plan.stride() == 0 && checkpoints.size() == MOST_CHECKPOINTS) {
            // Every second one goes, so that memory does not grow with the run.
            List<Long> all = checkpoints;
            checkpoints = new ArrayList<>(IntStream.range(0, MOST_CHECKPOINTS / 2)
                    .mapToObj(i -> all.get(2 * i + 1))
                    .toList());
            stride *= 2;
        }
    }

    private void halt() {
        closed = true;
        wakeAt = 0;
        stop.run();
    }

    /** Called as the run ends: what its threads do while they unwind is no part of it. */
    public void freeze() {
        closed = true;
        wakeAt = 0;
    }

    void passedLoopStart(CallFrame frame, int site) {
        if (open != null) {
            open.loops.add(site);
        }
        hasTurned |= seek != null && steps >= plan.from() && site == seek.loopStart() && frame.serial == seek.call();
    }

    private void closeStep() {
        OpenStep step = open;
        open = null;
        if (step == null) {
            return;
        }
        List<Integer> variables = List.of();
        if (plan.withVariables() || history != null) {
            Map<String, ScopeReader.NamedValue> values =
                    ScopeReader.valuesIn(step.frame, step.locals, Arrays.asList(started));
            variables = scope.read(step.frame, values, step.writes);
            origin = history == null ? origin : history.answer(values);
            history = null;
        }
        RecordLog.RecordedStep done = step.closed(lastSite, variables, wordsRead, printedBytes.getAsLong());
        if (kept.size() < plan.count()) {
            kept.add(done);
        } else {
            latest.addLast(done);
            if (latest.size() > plan.keepLast()) {
                latest.removeFirst();
            }
        }
    }

    /** A run that threw ends on the line that did, whatever {@code finally} blocks or callees ran after its start. */
    public synchronized RecordLog finish(int thrownLine) {
        CallFrame last = current;
        if (thrownLine > 0 && last != null && last.line != thrownLine) {
            CallFrame frame = last;
            while (frame != null && frame.line != thrownLine) {
                frame = frame.caller;
            }
            closeStep();
            frame = frame == null ? last : frame;
            frame.line = thrownLine;
            closed = false;
            count(frame, true);
            boolean wanted = seek == null
                    && steps >= plan.from()
                    && kept.size() < plan.count()
                    && (plan.only().isEmpty() || plan.only().contains(steps));
            open = wanted || plan.keepLast() > 0 ? new OpenStep(steps, frame, true, sites[frame.site]) : null;
        }
        closeStep();
        freeze();
        kept.addAll(latest);
        List<RecordLog.LastWrite> writes = IntStream.range(0, sites.length)
                .filter(site -> lastWrites[site] > 0)
                .mapToObj(site -> new RecordLog.LastWrite(sites[site].name(), lastWrites[site]))
                .toList();
        RecordHooks.begin(null);
        return new RecordLog(steps, kept, scope.states(), stride, checkpoints, lastHash, hash, writes, origin);
    }
}
