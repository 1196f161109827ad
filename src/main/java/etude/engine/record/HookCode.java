package etude.engine.record;

import etude.engine.rewrite.Instrumentation;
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
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A short run of instructions that calls the recorder's hooks. */
final class HookCode {
    static final Type OBJECT = Type.getType(Object.class);

    private static final ClassValue<Map<String, String>> DESCRIPTORS = new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> hooks) {
            return Stream.of(hooks.getDeclaredMethods())
                    .filter(hook -> Modifier.isPublic(hook.getModifiers()))
                    .collect(Collectors.toMap(Method::getName, Type::getMethodDescriptor));
        }
    };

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

    /** In as few bytes as it can, and with no entry in the class's constants, since both are limited. */
    HookCode push(int number) {
        return add(
                number >= 0 && number <= 5
                        ? new InsnNode(Opcodes.ICONST_0 + number)
                        : number == (short) number
                                ? new IntInsnNode(number == (byte) number ? Opcodes.BIPUSH : Opcodes.SIPUSH, number)
                                : new LdcInsnNode(number));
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
    HookCode encode(Type type) {
        if (type.getSort() >= Type.ARRAY) {
            return op(Opcodes.LCONST_0).op(Opcodes.DUP2_X1).op(Opcodes.POP2);
        } else if (type.getSort() == Type.DOUBLE) {
            add(Instrumentation.call(Double.class, "doubleToRawLongBits", "(D)J"));
        } else if (type.getSort() == Type.FLOAT) {
            add(Instrumentation.call(Float.class, "floatToRawIntBits", "(F)I"));
        }
        return (type.getSize() == 1 ? op(Opcodes.I2L) : this).op(Opcodes.ACONST_NULL);
    }

    /** Copies one of a call's operands into the slot after the frame's. */
    HookCode keepOperand(MethodInsnNode call, int fromTop) {
        list.add(Instrumentation.copyOperand(call, fromTop, frameSlot + 1));
        return this;
    }

    HookCode loadKeptOperand() {
        return load(OBJECT, frameSlot + 1);
    }

    HookCode call(Class<?> hooks, String name) {
        return add(Instrumentation.call(
                hooks, name, Objects.requireNonNull(DESCRIPTORS.get(hooks).get(name))));
    }

    /** Calls a hook whose last arguments are the frame and these numbers. */
    HookCode callWithFrame(Class<?> hooks, String name, int... numbers) {
        load(OBJECT, frameSlot);
        IntStream.of(numbers).forEach(this::push);
        return call(hooks, name);
    }
}
