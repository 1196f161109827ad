package etude.engine.record;

import etude.worker.record.FlowHooks;
import etude.worker.record.WriteHooks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Gives each call a frame in the recorder, and reports its arguments and its result.
 *
 * <pre>
 * before: int half(int x) { return x / 2; }
 * after:  int half(int x) { Object frame = enter(METHOD, Main.class); parameter(x, frame, LOCAL);
 *                           int result = x / 2; returns(result, frame, SITE); exit(frame); return result; }
 * </pre>
 */
final class FrameProbes {
    private final ProbedMethod method;

    /** A constructor's call of super() or this(). */
    private final Optional<AbstractInsnNode> superCall;

    FrameProbes(ProbedMethod method) {
        this.method = method;
        superCall = method.node.name.equals("<init>")
                ? method.original.stream().filter(this::initialisesThis).findFirst()
                : Optional.empty();
    }

    private boolean initialisesThis(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && call.name.equals("<init>")
                && method.names
                        .producer(call, Type.getArgumentCount(call.desc))
                        .filter(VarInsnNode.class::isInstance)
                        .isPresent();
    }

    /** Until super() has run, {@code this} cannot be passed to a hook. */
    boolean isThisUsableAt(AbstractInsnNode instruction) {
        return superCall.isEmpty() || method.names.positionOf(instruction) > method.names.positionOf(superCall.get());
    }

    void insertAt(AbstractInsnNode instruction, int line) {
        int opcode = instruction.getOpcode();
        if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
            Type result = Type.getReturnType(method.node.desc);
            HookCode exit = method.code();
            if (opcode != Opcodes.RETURN) {
                int site = method.addSite(line, "", result.getDescriptor());
                exit.duplicate(result).encode(result).callWithFrame(FlowHooks.class, "returns", site);
            }
            method.before(instruction, exit.callWithFrame(FlowHooks.class, "exit"));
        } else if (instruction instanceof FrameNode stackMap) {
            declareFrameSlot(stackMap);
        }
    }

    void insertEntry() {
        HookCode entry = method.code()
                .push(method.number)
                .add(new LdcInsnNode(Type.getObjectType(method.owner.name)))
                .call(FlowHooks.class, "enter")
                .store(HookCode.OBJECT, method.frameSlot);
        for (LocalVariableNode local : method.node.localVariables) {
            if (superCall.isPresent() && local.index == 0) {
                method.after(superCall.get(), reportParameter(local, method.code()));
            } else if (method.names.positionOf(local.start) == 0) {
                reportParameter(local, entry);
            }
        }
        method.node.instructions.insert(entry.list);
    }

    private HookCode reportParameter(LocalVariableNode local, HookCode code) {
        Type type = Type.getType(local.desc);
        return code.load(type, local.index)
                .encode(type)
                .callWithFrame(WriteHooks.class, "parameter", method.numberOf(local));
    }

    private void declareFrameSlot(FrameNode stackMap) {
        int used = stackMap.local.stream()
                .mapToInt(type -> type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE) ? 2 : 1)
                .sum();
        stackMap.local = new ArrayList<>(stackMap.local);
        stackMap.local.addAll(Collections.nCopies(method.frameSlot - used, Opcodes.TOP));
        stackMap.local.add(HookCode.OBJECT.getInternalName());
    }
}
