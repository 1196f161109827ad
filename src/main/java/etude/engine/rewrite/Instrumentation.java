package etude.engine.rewrite;

import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** One rewrite of the learner's bytecode. */
public interface Instrumentation {
    /** Changes a method in place. It must add no jump, since the compiler's stack map frames are kept. */
    void rewrite(ClassNode owner, MethodNode method);

    /** Stands in for {@link #rewrite} in a method that the rewrite would make too long for the JVM. */
    default void leaveOut(MethodNode method) {}

    /** Changes a class's fields or its list of methods, before any method is rewritten. */
    default void rewriteClass(ClassNode type) {}

    /** A call of a public static method of a class in the worker. */
    static MethodInsnNode call(Class<?> hooks, String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(hooks), name, descriptor, false);
    }

    static InsnList code(AbstractInsnNode... instructions) {
        InsnList list = new InsnList();
        Stream.of(instructions).forEach(list::add);
        return list;
    }

    /** Copies an object among a call's operands into {@code spareSlot}. Those above it wait in the slots after that. */
    static InsnList copyOperand(MethodInsnNode call, int fromTop, int spareSlot) {
        Type[] types = Type.getArgumentTypes(call.desc);
        InsnList code = code(new InsnNode(Opcodes.DUP), new VarInsnNode(Opcodes.ASTORE, spareSlot));
        for (int i = fromTop - 1; i >= 0; i--) {
            Type type = types[types.length - 1 - i];
            code.insert(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), spareSlot + 1 + 2 * i));
            code.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), spareSlot + 1 + 2 * i));
        }
        return code;
    }

    /** Visits the instructions that the method has now, each with its line; it may be changed meanwhile. */
    static void forEach(MethodNode method, ObjIntConsumer<AbstractInsnNode> visitor) {
        int line = 0;
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else {
                visitor.accept(instruction, line);
            }
        }
    }
}
