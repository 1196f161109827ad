package etude.engine.record;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/** The instructions that read and write an array's element. */
final class ElementAccess {
    /** In the order of the opcodes. An array of booleans counts as one of bytes. */
    private static final List<Type> TYPES = List.of(
            Type.INT_TYPE,
            Type.LONG_TYPE,
            Type.FLOAT_TYPE,
            Type.DOUBLE_TYPE,
            HookCode.OBJECT,
            Type.BYTE_TYPE,
            Type.CHAR_TYPE,
            Type.SHORT_TYPE);

    private ElementAccess() {}

    static boolean isRead(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.IALOAD && instruction.getOpcode() <= Opcodes.SALOAD;
    }

    static boolean isWrite(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.IASTORE && instruction.getOpcode() <= Opcodes.SASTORE;
    }

    static Type typeOf(AbstractInsnNode access) {
        return TYPES.get(access.getOpcode() - (isRead(access) ? Opcodes.IALOAD : Opcodes.IASTORE));
    }
}
