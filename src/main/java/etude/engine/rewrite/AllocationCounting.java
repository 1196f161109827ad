package etude.engine.rewrite;

import etude.worker.VariantHooks;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;

/** Counts the elements of each new array as steps, so that a limit on steps ends a run before it fills the memory. */
public final class AllocationCounting implements Instrumentation {
    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        Instrumentation.forEach(method, (instruction, line) -> {
            if (instruction.getOpcode() == Opcodes.NEWARRAY || instruction.getOpcode() == Opcodes.ANEWARRAY) {
                method.instructions.insertBefore(
                        instruction,
                        Instrumentation.code(
                                new InsnNode(Opcodes.DUP),
                                Instrumentation.call(VariantHooks.class, "allocates", "(I)V")));
            } else if (instruction instanceof MultiANewArrayInsnNode grid && grid.dims > 1) {
                method.instructions.insertBefore(
                        instruction,
                        Instrumentation.code(
                                new InsnNode(Opcodes.DUP2),
                                Instrumentation.call(VariantHooks.class, "allocates", "(II)V")));
            }
        });
    }
}
