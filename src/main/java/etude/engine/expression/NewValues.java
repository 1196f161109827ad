package etude.engine.expression;

import etude.engine.record.JdkCalls;
import java.util.List;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Knows which operands in a method are objects that the same call made. To change one of those changes nothing of the run. */
final class NewValues extends BasicInterpreter {
    private static final BasicValue NEW_OBJECT = new BasicValue(Type.getObjectType("new"));

    /** An array whose rows are new too. */
    private static final BasicValue NEW_GRID = new BasicValue(Type.getObjectType("new grid"));

    private static final Pattern MAKERS =
            Pattern.compile("clone|copyOf(Range)?|toCharArray|toArray|split|\\w*[iI]terator");

    private final MethodNode method;
    private final Frame<BasicValue>[] frames;

    NewValues(ClassNode owner, MethodNode method) {
        super(Opcodes.ASM9);
        this.method = method;
        try {
            frames = new Analyzer<>(this).analyze(owner.name, method);
        } catch (AnalyzerException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The operand is counted from the top of the stack. */
    boolean isNew(AbstractInsnNode instruction, int fromTop) {
        Frame<BasicValue> frame = frames[method.instructions.indexOf(instruction)];
        return frame == null || isNew(frame.getStack(frame.getStackSize() - 1 - fromTop));
    }

    private static boolean isNew(BasicValue value) {
        return value.equals(NEW_OBJECT) || value.equals(NEW_GRID);
    }

    @Override
    public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return local == 0 && method.name.equals("<init>") ? NEW_OBJECT : newValue(type);
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        return instruction.getOpcode() == NEW ? NEW_OBJECT : super.newOperation(instruction);
    }

    @Override
    public BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value) throws AnalyzerException {
        return switch (instruction.getOpcode()) {
            case NEWARRAY, ANEWARRAY -> NEW_OBJECT;
            case CHECKCAST -> value;
            default -> super.unaryOperation(instruction, value);
        };
    }

    @Override
    public BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue first, BasicValue second)
            throws AnalyzerException {
        return instruction.getOpcode() == AALOAD && first.equals(NEW_GRID)
                ? NEW_GRID
                : super.binaryOperation(instruction, first, second);
    }

    @Override
    public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
            throws AnalyzerException {
        if (instruction instanceof MethodInsnNode call && JdkCalls.isJdk(call.owner)) {
            String result = Type.getReturnType(call.desc).getDescriptor();
            boolean continuesNewBuilder = result.equals("Ljava/lang/StringBuilder;") && isNew(values.get(0));
            if (MAKERS.matcher(call.name).matches() || result.startsWith("Ljava/util/stream/") || continuesNewBuilder) {
                return NEW_OBJECT;
            }
        }
        return instruction.getOpcode() == MULTIANEWARRAY ? NEW_GRID : super.naryOperation(instruction, values);
    }
}
