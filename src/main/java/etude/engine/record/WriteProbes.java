package etude.engine.record;

import static etude.engine.record.HookCode.OBJECT;

import etude.worker.record.WriteHooks;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Reports each write to a local, an element or a field.
 *
 * <pre>
 * before: i++; v[i] = 7;
 * after:  i++; local(i, frame, LOCAL, false); element(v, i, 7, frame, SITE); v[i] = 7;
 * </pre>
 */
final class WriteProbes {
    private final ProbedMethod method;
    private final Predicate<AbstractInsnNode> isThisUsableAt;

    WriteProbes(ProbedMethod method, Predicate<AbstractInsnNode> isThisUsableAt) {
        this.method = method;
        this.isThisUsableAt = isThisUsableAt;
    }

    void insertAt(AbstractInsnNode instruction, int line) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof IincInsnNode increment) {
            local(increment, increment.var);
        } else if (instruction instanceof VarInsnNode store && opcode >= Opcodes.ISTORE) {
            local(store, store.var);
        } else if (ElementAccess.isWrite(instruction)) {
            element(instruction, line);
        } else if (instruction instanceof FieldInsnNode field
                && (opcode == Opcodes.PUTSTATIC || (opcode == Opcodes.PUTFIELD && isThisUsableAt.test(field)))) {
            field(field, line);
        }
    }

    private void local(AbstractInsnNode write, int slot) {
        method.names.localAt(slot, write).ifPresent(local -> {
            Type type = Type.getType(local.desc);
            int isFirst = method.names.isInScope(local, write) ? 0 : 1;
            method.after(
                    write,
                    method.code()
                            .load(type, slot)
                            .encode(type)
                            .callWithFrame(WriteHooks.class, "local", method.numberOf(local), isFirst));
        });
    }

    private void element(AbstractInsnNode write, int line) {
        Type type = ElementAccess.typeOf(write);
        int value = method.frameSlot + 1;
        method.names
                .ofOperand(write, 2)
                .ifPresent(array -> method.before(
                        write,
                        method.code()
                                .store(type, value)
                                .op(Opcodes.DUP2)
                                .load(type, value)
                                .encode(type)
                                .callWithFrame(WriteHooks.class, "element", method.addSite(line, array, type))
                                .load(type, value)));
    }

    /** The hook follows the write, so that one which throws is not shown as done. */
    private void field(FieldInsnNode write, int line) {
        if (write.name.contains("$")) {
            return;
        }
        Type type = Type.getType(write.desc);
        boolean isStatic = write.getOpcode() == Opcodes.PUTSTATIC;
        int value = method.frameSlot + 1;
        int old = method.frameSlot + 3;
        int holder = method.frameSlot + 5;
        HookCode before = method.code()
                .store(type, value)
                .op(isStatic ? Opcodes.ACONST_NULL : Opcodes.DUP)
                .store(OBJECT, holder);
        (isStatic ? before : before.op(Opcodes.DUP))
                .add(new FieldInsnNode(write.getOpcode() - 1, write.owner, write.name, write.desc))
                .store(type, old)
                .load(type, value);
        int site = method.addSite(
                line,
                method.names.ofField(write, 1).orElse(new ValueNames.ValueName("…." + write.name, List.of())),
                type);
        method.before(write, before);
        method.after(
                write,
                method.code()
                        .load(OBJECT, holder)
                        .load(type, old)
                        .encode(type)
                        .load(type, value)
                        .encode(type)
                        .callWithFrame(WriteHooks.class, "field", site));
    }
}
