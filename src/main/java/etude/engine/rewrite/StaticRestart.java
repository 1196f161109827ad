package etude.engine.rewrite;

import etude.worker.wire.Request;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns the entry class's static initialiser into a method that can be called again, and that first clears its fields.
 *
 * <pre>
 * before: static int count; static final int[] v = new int[9];
 * after:  static int count; static int[] v; static void restart() { v = null; count = 0; v = new int[9]; }
 * </pre>
 */
final class StaticRestart implements Instrumentation {
    private static final String INITIALISER = "<clinit>";

    private final String entryClass;

    StaticRestart(String entryClass) {
        this.entryClass = entryClass.replace('.', '/');
    }

    /** Any other class must have no static state: the JVM initialises it at its first use, and only once. */
    boolean canRestart(ClassNode type) {
        return type.name.equals(entryClass)
                ? (type.access & Opcodes.ACC_INTERFACE) == 0
                : variablesOf(type).isEmpty() && initialiserOf(type).isEmpty();
    }

    @Override
    public void rewriteClass(ClassNode type) {
        if (!type.name.equals(entryClass)) {
            return;
        }
        MethodNode restart = initialiserOf(type).orElseGet(() -> emptyInitialiser(type));
        restart.name = Request.LoadSubmission.RESTART;
        for (FieldNode field : variablesOf(type)) {
            field.access &= ~Opcodes.ACC_FINAL;
            restart.instructions.insert(Instrumentation.code(
                    new InsnNode(zeroOf(Type.getType(field.desc))),
                    new FieldInsnNode(Opcodes.PUTSTATIC, type.name, field.name, field.desc)));
        }
    }

    @Override
    public void rewrite(ClassNode owner, MethodNode method) {}

    private static List<FieldNode> variablesOf(ClassNode type) {
        return type.fields.stream()
                .filter(field -> (field.access & Opcodes.ACC_STATIC) != 0 && field.value == null)
                .toList();
    }

    private static Optional<MethodNode> initialiserOf(ClassNode type) {
        return type.methods.stream()
                .filter(method -> method.name.equals(INITIALISER))
                .findFirst();
    }

    private static MethodNode emptyInitialiser(ClassNode type) {
        MethodNode empty = new MethodNode(Opcodes.ACC_STATIC, INITIALISER, "()V", null, null);
        empty.instructions.add(new InsnNode(Opcodes.RETURN));
        type.methods.add(empty);
        return empty;
    }

    private static int zeroOf(Type type) {
        return switch (type.getSort()) {
            case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
            case Type.LONG -> Opcodes.LCONST_0;
            case Type.FLOAT -> Opcodes.FCONST_0;
            case Type.DOUBLE -> Opcodes.DCONST_0;
            default -> Opcodes.ICONST_0;
        };
    }
}
