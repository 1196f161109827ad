package etude.engine.record;

import etude.worker.record.WriteHooks;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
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
            local(increment, increment.var, line);
        } else if (instruction instanceof VarInsnNode store && opcode >= Opcodes.ISTORE) {
            local(store, store.var, line);
        } else if (ElementAccess.isWrite(instruction)) {
            element(instruction, line);
        } else if (instruction instanceof FieldInsnNode field
                && (opcode == Opcodes.PUTSTATIC || (opcode == Opcodes.PUTFIELD && isThisUsableAt.test(field)))) {
            field(field, line);
        }
    }

    private void local(AbstractInsnNode write, int slot, int line) {
        method.names.localAt(slot, write).ifPresent(local -> {
            Type type = Type.getType(local.desc);
            boolean isFirst = !method.names.isInScope(local, write);
            if (isFirst) {
                method.noteDeclaration(local, line);
            }
            method.after(
                    write,
                    method.code()
                            .load(type, slot)
                            .encode(type)
                            .callWithFrame(WriteHooks.class, "local", method.numberOf(local), isFirst ? 1 : 0));
        });
    }

    private void element(AbstractInsnNode write, int line) {
        if (!method.names.isUnderConstruction(write, 2)) {
            Type type = ElementAccess.typeOf(write);
            int value = method.frameSlot + 1;
            int site = method.addSite(line, method.names.ofOperand(write, 2).orElse(ValueNames.UNNAMED), type);
            method.before(
                    write,
                    method.code()
                            .store(type, value)
                            .op(Opcodes.DUP2)
                            .load(type, value)
                            .encode(type)
                            .callWithFrame(WriteHooks.class, "element", site)
                            .load(type, value));
        }
    }

    private void field(FieldInsnNode write, int line) {
        if (method.owner.fields.stream()
                .anyMatch(field -> field.name.equals(write.name) && (field.access & Opcodes.ACC_SYNTHETIC) != 0)) {
            return;
        }
        Type type = Type.getType(write.desc);
        boolean isStatic = write.getOpcode() == Opcodes.PUTSTATIC;
        int value = method.frameSlot + 1;
        HookCode probe = method.code().store(type, value);
        if (isStatic && !write.owner.equals(method.owner.name)) {
            // The write may be what initialises the other class, whose steps must come before it.
            probe.add(new FieldInsnNode(Opcodes.GETSTATIC, write.owner, write.name, write.desc))
                    .op(type.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
        }
        int site = method.addSite(
                line, method.names.ofField(write, 1).orElse(ValueNames.UNNAMED.then("." + write.name)), type);
        method.before(
                write,
                probe.op(isStatic ? Opcodes.ACONST_NULL : Opcodes.DUP)
                        .add(new LdcInsnNode(Type.getObjectType(write.owner)))
                        .load(type, value)
                        .encode(type)
                        .callWithFrame(WriteHooks.class, "field", site)
                        .load(type, value));
    }
}
