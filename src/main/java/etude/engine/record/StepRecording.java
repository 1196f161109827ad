package etude.engine.record;

import etude.engine.rewrite.Instrumentation;
import etude.worker.wire.CodeMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Has a program tell the recorder of each line, write and call, and keeps the map of those places. */
public final class StepRecording implements Instrumentation {
    /** The sites of a loop's lines, from its start to its jump back. */
    public record Loop(int start, int end) {}

    private final boolean withReads;
    private final List<CodeMap.Site> sites = new ArrayList<>();
    private final List<Loop> loops = new ArrayList<>();
    private final List<CodeMap.MappedMethod> methods = new ArrayList<>();

    /** {@code withReads} also hooks each read, which only a question about a value's origin is worth. */
    public StepRecording(boolean withReads) {
        this.withReads = withReads;
    }

    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        boolean isGenerated =
                ((owner.access | method.access) & Opcodes.ACC_SYNTHETIC) != 0 && !method.name.startsWith("lambda$");
        if (!isGenerated && method.localVariables != null && !onlyStartsMain(owner, method)) {
            methods.add(insertProbes(new ProbedMethod(owner, method, sites)));
        }
    }

    private CodeMap.MappedMethod insertProbes(ProbedMethod method) {
        // The sites of lines come first and in order, so that a loop is a range of them.
        loops.addAll(LineProbes.insert(method));
        FrameProbes frame = new FrameProbes(method);
        WriteProbes writes = new WriteProbes(method, frame::isThisUsableAt);
        ReadProbes reads = new ReadProbes(method);
        CallProbes calls = new CallProbes(method);
        method.forEachInstruction((instruction, line) -> {
            writes.insertAt(instruction, line);
            calls.insertAt(instruction, line);
            frame.insertAt(instruction, line);
            if (withReads) {
                reads.insertAt(instruction, line);
            }
        });
        reads.insertIndexes();
        frame.insertEntry(methods.size());
        return method.mapped(ArrayPointers.in(method));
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
