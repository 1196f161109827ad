package etude.engine.rewrite;

import etude.worker.VariantHooks;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Counts how often each line runs.
 *
 * <pre>
 * before: sum += x;
 * after:  VariantHooks.line(12); sum += x;
 * </pre>
 */
public final class LineCounting implements Instrumentation {
    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        int[] counted = {0};
        Instrumentation.forEach(method, (instruction, line) -> {
            if (instruction instanceof FrameNode) {
                // A loop on one line comes back here at each turn.
                counted[0] = 0;
            } else if (line != counted[0] && instruction.getOpcode() >= 0 && instruction.getOpcode() != Opcodes.NEW) {
                counted[0] = line;
                method.instructions.insertBefore(
                        instruction,
                        Instrumentation.code(
                                new LdcInsnNode(line), Instrumentation.call(VariantHooks.class, "line", "(I)V")));
            }
        });
    }
}
