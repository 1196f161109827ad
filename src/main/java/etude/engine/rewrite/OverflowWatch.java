package etude.engine.rewrite;

import etude.worker.OverflowHooks;
import etude.worker.wire.RunUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Replaces each int operation and narrowing cast with its twin in {@link OverflowHooks}.
 *
 * <pre>
 * before: area = (int) total + w * h;
 * after:  area = add(narrow(total, 0), multiply(w, h, 1), 2);
 * </pre>
 */
public final class OverflowWatch implements Instrumentation {
    /** An operator, or the type that is cast to, on a line of the bytecode. A stored result goes straight into a variable. */
    public record Operation(String operation, int line, boolean isStored) {
        public boolean isCast() {
            return Character.isLetter(operation.charAt(0));
        }
    }

    private record Twin(String operation, String method, String operands) {}

    private static final Map<Integer, Twin> TWINS = Map.of(
            Opcodes.IADD, new Twin("+", "add", "II"),
            Opcodes.ISUB, new Twin("-", "subtract", "II"),
            Opcodes.IMUL, new Twin("×", "multiply", "II"),
            Opcodes.ISHL, new Twin("<<", "shift", "II"),
            Opcodes.L2I, new Twin("int", "narrow", "J"),
            Opcodes.D2I, new Twin("int", "narrow", "D"),
            Opcodes.I2S, new Twin("short", "toShort", "I"),
            Opcodes.I2C, new Twin("char", "toChar", "I"),
            Opcodes.I2B, new Twin("byte", "toByte", "I"));

    private static final Set<Integer> STORES =
            Set.of(Opcodes.ISTORE, Opcodes.IASTORE, Opcodes.PUTSTATIC, Opcodes.PUTFIELD);

    private final List<Operation> sites = new ArrayList<>();

    public Operation siteOf(RunUsage.Overflow overflow) {
        return sites.get(overflow.site());
    }

    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        Instrumentation.forEach(method, (instruction, line) -> {
            InsnList spelled = spelledOut(instruction);
            if (spelled.size() > 0) {
                method.instructions.insert(instruction, spelled);
                method.instructions.remove(instruction);
            }
        });
        Instrumentation.forEach(method, (instruction, line) -> {
            Twin twin = TWINS.get(instruction.getOpcode());
            if (twin != null) {
                boolean isStored = STORES.contains(instruction.getNext().getOpcode());
                method.instructions.insertBefore(instruction, new LdcInsnNode(sites.size()));
                method.instructions.set(
                        instruction,
                        Instrumentation.call(OverflowHooks.class, twin.method, "(" + twin.operands + "I)I"));
                sites.add(new Operation(twin.operation, line, isStored));
            }
        });
    }

    /** The same with its hidden addition or cast as an instruction; empty if it hides none. */
    private static InsnList spelledOut(AbstractInsnNode instruction) {
        if (instruction instanceof IincInsnNode increment) {
            return Instrumentation.code(
                    new VarInsnNode(Opcodes.ILOAD, increment.var),
                    new LdcInsnNode(increment.incr),
                    new InsnNode(Opcodes.IADD),
                    new VarInsnNode(Opcodes.ISTORE, increment.var));
        }
        String called = instruction instanceof MethodInsnNode call ? call.owner + "." + call.name : "";
        return switch (called) {
            case "java/lang/Long.intValue" ->
                Instrumentation.code(
                        new MethodInsnNode(Opcodes.INVOKEVIRTUAL, "java/lang/Long", "longValue", "()J"),
                        new InsnNode(Opcodes.L2I));
            case "java/util/stream/IntStream.sum" ->
                Instrumentation.code(
                        new MethodInsnNode(
                                Opcodes.INVOKEINTERFACE,
                                "java/util/stream/IntStream",
                                "asLongStream",
                                "()Ljava/util/stream/LongStream;"),
                        new MethodInsnNode(Opcodes.INVOKEINTERFACE, "java/util/stream/LongStream", "sum", "()J"),
                        new InsnNode(Opcodes.L2I));
            default -> new InsnList();
        };
    }
}
