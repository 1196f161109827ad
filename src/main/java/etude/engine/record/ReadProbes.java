package etude.engine.record;

import etude.worker.record.AccessHooks;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Reports the simple values that a line reads, and the indexes within the names of other probes.
 *
 * <pre>
 * before: sum += v[i];
 * after:  read(sum, frame, SITE); read(i, frame, SITE); index(i, frame, SLOT); read(v[i], frame, SITE); sum += v[i];
 * </pre>
 */
final class ReadProbes {
    private static final Pattern ELEMENT_GETTERS =
            Pattern.compile("java/(util/\\w*List\\.get|lang/String\\w*\\.charAt)\\(I\\).*");

    private final ProbedMethod method;

    ReadProbes(ProbedMethod method) {
        this.method = method;
    }

    /** This probe is cheap enough for every run: it tells which elements the screen must show. */
    void insertTouchAt(AbstractInsnNode instruction) {
        boolean isGetter = instruction instanceof MethodInsnNode call
                && call.getOpcode() != Opcodes.INVOKESTATIC
                && ELEMENT_GETTERS
                        .matcher(call.owner + "." + call.name + call.desc)
                        .matches();
        if (isGetter || ElementAccess.isRead(instruction)) {
            method.before(instruction, method.code().op(Opcodes.DUP2).callWithFrame(AccessHooks.class, "touch"));
        } else if (instruction instanceof MethodInsnNode call
                && call.owner.endsWith("List")
                && (call.name + call.desc).equals("set(ILjava/lang/Object;)Ljava/lang/Object;")
                && call.getOpcode() != Opcodes.INVOKESTATIC) {
            int value = method.frameSlot + 1;
            method.before(
                    call,
                    method.code()
                            .store(HookCode.OBJECT, value)
                            .op(Opcodes.DUP2)
                            .callWithFrame(AccessHooks.class, "touch")
                            .load(HookCode.OBJECT, value));
        }
    }

    void insertAt(AbstractInsnNode instruction, int line) {
        int opcode = instruction.getOpcode();
        if (opcode == Opcodes.BALOAD) {
            method.names
                    .ofOperand(instruction, 1)
                    .ifPresent(array -> method.before(
                            instruction,
                            method.code()
                                    .op(Opcodes.DUP2)
                                    .callWithFrame(
                                            AccessHooks.class,
                                            "readElement",
                                            method.addSite(line, array, HookCode.OBJECT))));
        } else if (ElementAccess.isRead(instruction)) {
            read(instruction, ElementAccess.typeOf(instruction), line);
        } else if (instruction instanceof FieldInsnNode field
                && (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC)) {
            read(field, Type.getType(field.desc), line);
        } else if (instruction instanceof VarInsnNode load && opcode < Opcodes.ISTORE) {
            method.names.localAt(load.var, load).ifPresent(local -> read(load, Type.getType(local.desc), line));
        }
    }

    private void read(AbstractInsnNode read, Type type, int line) {
        if (type.getSort() < Type.ARRAY || type.getInternalName().matches("java/lang/(Integer|Long|Double|String)")) {
            method.names
                    .of(read)
                    .ifPresent(name -> method.after(
                            read,
                            method.code()
                                    .duplicate(type)
                                    .encode(type)
                                    .callWithFrame(AccessHooks.class, "read", method.addSite(line, name, type))));
        }
    }

    /** To be called last, when all the names are known. */
    void insertIndexes() {
        method.indexSlots.forEach((indexer, slot) ->
                method.before(indexer, method.code().op(Opcodes.DUP).callWithFrame(AccessHooks.class, "index", slot)));
    }
}
