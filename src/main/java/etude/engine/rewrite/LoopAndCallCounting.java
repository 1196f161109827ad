package etude.engine.rewrite;

import etude.worker.JvmHooks;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Counts each loop turn and call, and lets the code be stopped there on a JDK without {@code Thread.stop}.
 *
 * <pre>
 * before: void drain() { while (busy) { work(); } }
 * after:  void drain() { JvmHooks.step(); while (busy) { work(); JvmHooks.step(); } }
 * </pre>
 */
final class LoopAndCallCounting implements Instrumentation {
    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        Set<LabelNode> passed = new HashSet<>();
        Instrumentation.forEach(method, (instruction, line) -> {
            if (instruction instanceof LabelNode label) {
                passed.add(label);
            } else if (instruction instanceof JumpInsnNode jump && passed.contains(jump.label)) {
                method.instructions.insertBefore(jump, Instrumentation.call(JvmHooks.class, "step", "()V"));
            }
        });
        method.instructions.insert(Instrumentation.call(JvmHooks.class, "step", "()V"));
    }
}
