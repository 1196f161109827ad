package etude.engine;

import etude.worker.Overflows;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Replaces each int operation and narrowing cast of a method with its twin in {@link Overflows}. */
final class OverflowVisitor extends MethodVisitor {
    /** An operator, or the type that is cast to, on a line of the bytecode. */
    record Site(String operation, int line) {}

    private final List<Site> sites;
    private int line;

    OverflowVisitor(MethodVisitor next, List<Site> sites) {
        super(Opcodes.ASM9, next);
        this.sites = sites;
    }

    @Override
    public void visitLineNumber(int number, Label start) {
        line = number;
        super.visitLineNumber(number, start);
    }

    @Override
    public void visitInsn(int opcode) {
        switch (opcode) {
            case Opcodes.IADD -> watch("+", "add", "II");
            case Opcodes.ISUB -> watch("-", "subtract", "II");
            case Opcodes.IMUL -> watch("×", "multiply", "II");
            case Opcodes.ISHL -> watch("<<", "shift", "II");
            case Opcodes.L2I -> watch("int", "narrow", "J");
            case Opcodes.D2I -> watch("int", "narrow", "D");
            case Opcodes.I2S -> watch("short", "toShort", "I");
            case Opcodes.I2C -> watch("char", "toChar", "I");
            case Opcodes.I2B -> watch("byte", "toByte", "I");
            default -> super.visitInsn(opcode);
        }
    }

    @Override
    public void visitIincInsn(int variable, int increment) {
        super.visitVarInsn(Opcodes.ILOAD, variable);
        super.visitLdcInsn(increment);
        visitInsn(Opcodes.IADD);
        super.visitVarInsn(Opcodes.ISTORE, variable);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (owner.equals("java/lang/Long") && name.equals("intValue")) {
            super.visitMethodInsn(opcode, owner, "longValue", "()J", false);
            visitInsn(Opcodes.L2I);
        } else if (owner.equals("java/util/stream/IntStream") && name.equals("sum")) {
            super.visitMethodInsn(opcode, owner, "asLongStream", "()Ljava/util/stream/LongStream;", true);
            super.visitMethodInsn(opcode, "java/util/stream/LongStream", name, "()J", true);
            visitInsn(Opcodes.L2I);
        } else {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        }
    }

    private void watch(String operation, String twin, String operands) {
        super.visitLdcInsn(sites.size());
        sites.add(new Site(operation, line));
        super.visitMethodInsn(
                Opcodes.INVOKESTATIC, Type.getInternalName(Overflows.class), twin, "(" + operands + "I)I", false);
    }
}
