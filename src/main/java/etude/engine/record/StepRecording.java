package etude.engine.record;

import etude.engine.rewrite.Instrumentation;
import etude.worker.wire.CodeMap;
import etude.worker.wire.ExpressionCall;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Has a program tell the recorder of each line, write and call, and keeps the map of those places. */
public final class StepRecording implements Instrumentation {
    /** The sites of a loop's lines, from its start to its jump back. */
    public record Loop(int start, int end) {}

    /** A method that would outgrow the JVM's limit with its probes. It runs, but takes no steps. */
    public record SkippedMethod(String name, Set<Integer> lines) {}

    /** A method with fewer instructions is within the JVM's limit whatever probes it gets. */
    private static final int SURELY_SMALL = 800;

    private final boolean withReads;
    private final List<CodeMap.Site> sites = new ArrayList<>();
    private final List<Loop> loops = new ArrayList<>();
    private final List<CodeMap.MappedMethod> methods = new ArrayList<>();
    private final List<SkippedMethod> tooLarge = new ArrayList<>();

    /** {@code withReads} also reports each value that is read, which only a question about an origin is worth. */
    public StepRecording(boolean withReads) {
        this.withReads = withReads;
    }

    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        boolean isGenerated =
                ((owner.access | method.access) & Opcodes.ACC_SYNTHETIC) != 0 && !method.name.startsWith("lambda$");
        if (isGenerated
                || owner.name.contains(ExpressionCall.CLASS)
                || method.localVariables == null
                || onlyStartsMain(owner, method)) {
            return;
        }
        // Whether a method takes steps must not depend on its reads, or two runs would differ.
        if (fits(owner, method, false)) {
            insertProbes(owner, method, withReads && fits(owner, method, true));
        } else {
            Set<Integer> lines = new HashSet<>();
            Instrumentation.forEach(method, (instruction, line) -> lines.add(line));
            tooLarge.add(new SkippedMethod(ProbedMethod.nameOf(owner, method), lines));
        }
    }

    /** Tries the probes on a copy, which is padded to leave room for the rewrites that every run gets. */
    private static boolean fits(ClassNode owner, MethodNode method, boolean withReads) {
        if (method.instructions.size() < SURELY_SMALL) {
            return true;
        }
        MethodNode copy = new MethodNode(method.access, method.name, method.desc, null, null);
        method.accept(copy);
        new StepRecording(withReads).insertProbes(owner, copy, withReads);
        for (int i = 0; i < SURELY_SMALL + method.instructions.size() / 4; i++) {
            copy.instructions.insert(new InsnNode(Opcodes.NOP));
        }
        ClassWriter writer = new ClassWriter(0);
        writer.visit(owner.version, owner.access, owner.name, null, owner.superName, null);
        copy.accept(writer);
        try {
            writer.toByteArray();
            return true;
        } catch (MethodTooLargeException e) {
            return false;
        }
    }

    private void insertProbes(ClassNode owner, MethodNode node, boolean reportsReads) {
        ProbedMethod method = new ProbedMethod(owner, node, methods.size(), sites);
        // The sites of lines come first and in order, so that a loop is a range of them.
        loops.addAll(LineProbes.insert(method));
        FrameProbes frame = new FrameProbes(method);
        WriteProbes writes = new WriteProbes(method, frame::isThisUsableAt);
        ReadProbes reads = new ReadProbes(method);
        CallProbes calls = new CallProbes(method);
        method.forEachInstruction((instruction, line) -> {
            reads.insertTouchAt(instruction);
            writes.insertAt(instruction, line);
            calls.insertAt(instruction, line);
            frame.insertAt(instruction, line);
            if (reportsReads) {
                reads.insertAt(instruction, line);
            }
        });
        reads.insertIndexes();
        frame.insertEntry();
        methods.add(method.mapped(ArrayPointers.in(method)));
    }

    /** An instance main is called on a new object, whose empty constructor the learner never wrote. */
    private static boolean onlyStartsMain(ClassNode owner, MethodNode method) {
        int thisSuperAndReturn = 3;
        return method.name.equals("<init>")
                && owner.methods.stream()
                        .anyMatch(other -> other.name.equals("main") && (other.access & Opcodes.ACC_STATIC) == 0)
                && Stream.of(method.instructions.toArray())
                                .filter(instruction -> instruction.getOpcode() >= 0)
                                .count()
                        == thisSuperAndReturn;
    }

    public List<SkippedMethod> tooLarge() {
        return tooLarge;
    }

    public CodeMap map() {
        return new CodeMap(methods, sites);
    }

    /** The innermost loop around a site. */
    public Optional<Loop> loopAround(int site) {
        return loops.stream()
                .filter(loop -> loop.start <= site && site <= loop.end)
                .max(Comparator.comparingInt(Loop::start).thenComparingInt(Loop::end));
    }
}
