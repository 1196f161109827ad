package etude.worker.record;

import etude.worker.value.StageMatcher;
import etude.worker.wire.CodeMap;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import etude.worker.wire.RecordRequest;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Counts and hashes a run's steps, and opens those that its {@link StepCollector} asks for. Any other costs a few additions. */
public final class Recorder {
    private static final int CALLERS_SEARCHED = 100;

    private static @Nullable Recorder active;

    final CodeMap.Site[] sites;
    final CodeMap.MappedMethod[] methods;

    /** By method, its class once the method has run. */
    final @Nullable Class<?>[] enteredClasses;

    /** By site, the last step at which it changed an array or a collection. */
    final long[] lastWrites;

    /** By site, the field that it writes, once that has been looked up. */
    final @Nullable Field[] fields;

    final VariableStates variables;
    final LongSupplier printedBytes;

    /** Told of every write, up to the step at which an origin is asked for. */
    @Nullable
    WriteHistory history;

    @Nullable
    OpenStep open;

    long steps;
    long hash;

    /** The last site that the current step has passed. */
    int lastSite;

    private final RecordPlan plan;
    private final Runnable stop;
    private final StepCollector collector;
    private final int watchedLine;
    private final Checkpoints checkpoints;
    private final IdentityHashMap<Thread, CallFrame.CallStack> stacks = new IdentityHashMap<>();
    private CallFrame.@Nullable CallStack latestStack;
    private @Nullable CallFrame current;
    private @Nullable Recorder aside;
    private int firstSite;
    private long lastInspected;
    private long calls;
    private long hashBeforeStep;

    /** The next step that needs more than counting. */
    private long nextSlowStep;

    private boolean frozen;

    private Recorder(RecordPlan plan, LongSupplier printedBytes, Runnable stop) {
        this.plan = plan;
        this.printedBytes = printedBytes;
        this.stop = stop;
        sites = plan.map().sites().toArray(new CodeMap.Site[0]);
        methods = plan.map().methods().toArray(new CodeMap.MappedMethod[0]);
        enteredClasses = new Class<?>[methods.length];
        lastWrites = new long[sites.length];
        fields = new Field[sites.length];
        variables = new VariableStates(new StageMatcher(plan.stages()));
        collector = StepCollector.of(plan.request());
        history = collector instanceof WriteHistory writes ? writes : null;
        watchedLine = collector.watchedLine();
        checkpoints = new Checkpoints(plan.checkpointStride());
    }

    /** Makes the recorder that the hooks report to from now on. {@code stop} ends the run, by throwing. */
    public static Recorder start(RecordPlan plan, LongSupplier printedBytes, Runnable stop) {
        Recorder recorder = new Recorder(plan, printedBytes, stop);
        InputHooks.reset();
        active = recorder;
        return recorder;
    }

    static Recorder active() {
        return Objects.requireNonNull(active);
    }

    /** That of the current thread. */
    CallFrame.CallStack stack() {
        CallFrame.CallStack stack = latestStack;
        if (stack == null || stack.thread != Thread.currentThread()) {
            synchronized (stacks) {
                stacks.putIfAbsent(Thread.currentThread(), new CallFrame.CallStack());
                stack = Objects.requireNonNull(stacks.get(Thread.currentThread()));
            }
            latestStack = stack;
        }
        return stack;
    }

    CallFrame newFrame(int method, Class<?> owner) {
        enteredClasses[method] = owner;
        return new CallFrame(this, method, owner, ++calls);
    }

    /** A line that goes on after a call takes a new step, but only once it does something. */
    @Nullable
    OpenStep act(CallFrame frame, long value) {
        if (frame != current) {
            beginStep(frame, true);
        }
        hash = hash * 31 + value;
        return open;
    }

    void passSite(CallFrame frame) {
        if (frame == current) {
            lastSite = frame.site;
        }
    }

    void passLoopStart(CallFrame frame) {
        if (open != null) {
            open.loops.add(frame.site);
        }
        collector.passLoopStart(frame);
    }

    void beginStep(CallFrame frame, boolean resumed) {
        if (steps + 1 >= nextSlowStep) {
            inspectAndBegin(frame, resumed);
        } else {
            count(frame, resumed);
        }
    }

    private void inspectAndBegin(CallFrame frame, boolean resumed) {
        // An expression may never end, so it must not hold the lock that the end of the run needs.
        if (!frozen) {
            inspectStep();
        }
        beginSlowly(frame, resumed);
    }

    private void count(CallFrame frame, boolean resumed) {
        hashBeforeStep = hash;
        hash = hash * 31 + frame.line;
        steps++;
        current = frame;
        firstSite = frame.site;
        lastSite = frame.site;
        frame.lineStep = resumed ? frame.lineStep : steps;
        if (frame.line == watchedLine) {
            nextSlowStep = 0;
        }
    }

    private synchronized void beginSlowly(CallFrame frame, boolean resumed) {
        if (frozen) {
            return;
        }
        closeStep();
        if (steps >= plan.lastStep()) {
            halt();
        }
        count(frame, resumed);
        if (steps >= checkpoints.next) {
            checkpoints.add(hashBeforeStep);
            if (plan.checkpointStride().isPresent() && collector.isComplete()) {
                halt();
            }
        }
        offerStep(frame, resumed);
        nextSlowStep = open != null || frame.line == watchedLine
                ? 0
                : Math.min(collector.nextAfter(steps), Math.min(checkpoints.next, plan.lastStep() + 1));
    }

    private void inspectStep() {
        if (current != null && lastInspected < steps) {
            lastInspected = steps;
            collector.inspect(steps, current, firstSite);
        }
    }

    /** Until {@link #resume}, new calls report to a recorder that nobody reads. */
    void stepAside() {
        if (aside == null) {
            RecordRequest nothing = new RecordRequest.StepReads(List.of());
            aside = new Recorder(
                    new RecordPlan(plan.map(), nothing, Long.MAX_VALUE - 1, Optional.empty(), List.of()),
                    printedBytes,
                    stop);
        }
        aside.stack().top = null;
        active = aside;
    }

    void resume() {
        active = this;
    }

    private void offerStep(CallFrame frame, boolean resumed) {
        open = collector.offer(steps, frame, resumed) ? new OpenStep(steps, frame, resumed) : null;
    }

    private void closeStep() {
        OpenStep step = open;
        open = null;
        if (step != null) {
            collector.take(step);
            history = null;
        }
    }

    private void halt() {
        freeze();
        stop.run();
    }

    /** Called as the run ends: what its threads do while they unwind is no part of it. */
    public void freeze() {
        frozen = true;
        nextSlowStep = 0;
    }

    /** Whether ending the last step may run the learner's code. */
    public boolean awaitsExpression() {
        return collector.runsExpressions() && !collector.isComplete();
    }

    /** {@code thrownLine} is the line of the exception that ended the run, or 0. */
    public void endLastStep(int thrownLine) {
        inspectStep();
        if (thrownLine > 0 && current != null && current.line != thrownLine) {
            returnToThrow(thrownLine);
            inspectStep();
        }
    }

    public synchronized RecordLog finish() {
        closeStep();
        freeze();
        active = null;
        List<RecordLog.LastWrite> writes = new ArrayList<>();
        for (int site = 0; site < sites.length; site++) {
            if (lastWrites[site] > 0) {
                writes.add(new RecordLog.LastWrite(sites[site].name(), lastWrites[site]));
            }
        }
        return new RecordLog(
                steps,
                collector.steps(),
                variables.states(),
                checkpoints.stride,
                checkpoints.hashes,
                hashBeforeStep,
                hash,
                writes,
                collector.answer());
    }

    /** A run that threw ends on the line that did, whatever {@code finally} blocks, callees or threads ran after its start. */
    private synchronized void returnToThrow(int line) {
        List<CallFrame> candidates = new ArrayList<>();
        addWithCallers(current, candidates);
        synchronized (stacks) {
            for (CallFrame.CallStack stack : stacks.values()) {
                addWithCallers(stack.leftByException, candidates);
                addWithCallers(stack.top, candidates);
            }
        }
        candidates.stream()
                .filter(frame -> frame.line == line)
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(frame -> firstSiteOn(line, frame) >= 0)
                        .findFirst())
                .ifPresent(frame -> {
                    closeStep();
                    if (frame.line != line) {
                        frame.site = firstSiteOn(line, frame);
                        frame.line = line;
                    }
                    count(frame, true);
                    offerStep(frame, true);
                });
    }

    private static void addWithCallers(@Nullable CallFrame innermost, List<CallFrame> frames) {
        for (CallFrame frame = innermost;
                frame != null && Objects.requireNonNull(innermost).depth - frame.depth < CALLERS_SEARCHED;
                frame = frame.caller) {
            frames.add(frame);
        }
    }

    /** Negative unless the line is in the frame's method. */
    private int firstSiteOn(int line, CallFrame frame) {
        for (int site = 0; site < sites.length; site++) {
            if (sites[site].line() == line && sites[site].method() == frame.methodNumber) {
                return site;
            }
        }
        return -1;
    }
}
