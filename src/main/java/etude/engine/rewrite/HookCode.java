package etude.engine.rewrite;

import etude.worker.record.RecordHooks;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A short run of instructions that calls {@link RecordHooks}. */
final class HookCode {
    private static final Map<String, String> DESCRIPTORS = Stream.of(RecordHooks.class.getDeclaredMethods())
            .filter(hook -> Modifier.isPublic(hook.getModifiers()))
            .collect(Collectors.toMap(Method::getName, Type::getMethodDescriptor));

    final InsnList list = new InsnList();
    private final int frameSlot;

    HookCode(int frameSlot) {
        this.frameSlot = frameSlot;
    }

    HookCode add(AbstractInsnNode instruction) {
        list.add(instruction);
        return this;
    }

    HookCode op(int opcode) {
        return add(new InsnNode(opcode));
    }

    HookCode load(Type type, int slot) {
        return add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot));
    }

    HookCode store(Type type, int slot) {
        return add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot));
    }

    HookCode duplicate(Type type) {
        return op(type.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
    }

    /** Turns the value on the stack into the two arguments that hooks take for one: its bits, and its object. */
    HookCode spread(Type type) {
        if (type.getSort() >= Type.ARRAY) {
            return op(Opcodes.LCONST_0).op(Opcodes.DUP2_X1).op(Opcodes.POP2);
        } else if (type.getSort() == Type.DOUBLE) {
            add(Instrumentation.call(Double.class, "doubleToRawLongBits", "(D)J"));
        } else if (type.getSort() == Type.FLOAT) {
            add(Instrumentation.call(Float.class, "floatToRawIntBits", "(F)I"));
        }
        return (type.getSize() == 1 ? op(Opcodes.I2L) : this).op(Opcodes.ACONST_NULL);
    }

    /** Copies one of a call's operands into the slot after the frame's, by setting aside those above it. */
    HookCode keeping(MethodInsnNode call, int fromTop) {
        Type[] types = Type.getArgumentTypes(call.desc);
        for (int i = 0; i < fromTop; i++) {
            store(types[types.length - 1 - i], frameSlot + 2 + 2 * i);
        }
        op(Opcodes.DUP).add(new VarInsnNode(Opcodes.ASTORE, frameSlot + 1));
        for (int i = fromTop - 1; i >= 0; i--) {
            load(types[types.length - 1 - i], frameSlot + 2 + 2 * i);
        }
        return this;
    }

    HookCode call(String hook) {
        return add(Instrumentation.call(RecordHooks.class, hook, Objects.requireNonNull(DESCRIPTORS.get(hook))));
    }

    /** Calls a hook whose last arguments are the frame and these numbers. */
    HookCode callWithFrame(String hook, int... numbers) {
        add(new VarInsnNode(Opcodes.ALOAD, frameSlot));
        IntStream.of(numbers).forEach(number -> add(new LdcInsnNode(number)));
        return call(hook);
    }
}
