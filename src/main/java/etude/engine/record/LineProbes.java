package etude.engine.record;

import etude.worker.record.FlowHooks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;

/**
 * Reports each place at which a line may start: an entry of the line table, and wherever a jump lands.
 *
 * <pre>
 * before: while (busy) {
 *             work(); }
 * after:  while (loopStart(frame, SITE, 7, SLOT), busy) {
 *             line(frame, SITE, 8); work(); }
 * </pre>
 */
final class LineProbes {
    private final ProbedMethod method;
    private final Set<LabelNode> loopStarts = new HashSet<>();
    private final Map<LabelNode, Integer> sitesOfLoopStarts = new HashMap<>();
    private final List<StepRecording.Loop> loops = new ArrayList<>();
    private boolean isProbeDue;
    private @Nullable LabelNode dueLoopStart;

    private LineProbes(ProbedMethod method) {
        this.method = method;
        for (AbstractInsnNode instruction : method.original) {
            if (instruction instanceof JumpInsnNode jump
                    && method.names.positionOf(jump.label) < method.names.positionOf(jump)) {
                loopStarts.add(jump.label);
            }
        }
    }

    /** Returns the method's loops. */
    static List<StepRecording.Loop> insert(ProbedMethod method) {
        LineProbes probes = new LineProbes(method);
        method.forEachInstruction(probes::insertAt);
        return probes.loops;
    }

    private void insertAt(AbstractInsnNode instruction, int line) {
        isProbeDue |= instruction instanceof LineNumberNode || instruction instanceof FrameNode;
        if (instruction instanceof LabelNode label && loopStarts.contains(label)) {
            dueLoopStart = label;
        }
        if (isProbeDue && instruction.getOpcode() >= 0 && line > 0) {
            // Stack map frames name a new object by the offset of its instruction, which must keep its label.
            if (instruction.getOpcode() == Opcodes.NEW) {
                method.after(instruction, probeFor(instruction, line));
            } else {
                method.before(instruction, probeFor(instruction, line));
            }
            isProbeDue = false;
            dueLoopStart = null;
        }
        if (instruction instanceof JumpInsnNode jump && sitesOfLoopStarts.containsKey(jump.label)) {
            loops.add(new StepRecording.Loop(sitesOfLoopStarts.get(jump.label), method.lastSite()));
        }
    }

    private HookCode probeFor(AbstractInsnNode instruction, int line) {
        int[] inScope = method.node.localVariables.stream()
                .filter(local -> method.names.isInScope(local, instruction))
                .mapToInt(method::numberOf)
                .toArray();
        int site = method.addSite(line, "", "", inScope);
        if (dueLoopStart == null) {
            return method.code().callWithFrame(FlowHooks.class, "line", site, line);
        }
        sitesOfLoopStarts.put(dueLoopStart, site);
        return method.code().callWithFrame(FlowHooks.class, "loopStart", site, line, method.addFrameSlot());
    }
}
