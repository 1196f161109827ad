package etude.engine;

import etude.worker.Hooks;
import etude.worker.wire.Usage;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Redirects to {@link Hooks} whatever in a method would end the JVM or reach its real streams, and adds the meters. */
final class HookingVisitor extends MethodVisitor {
    private static final String HOOKS = Type.getInternalName(Hooks.class);
    private static final Map<String, String> REDIRECTED = Map.of(
            "java/lang/System.exit", "exit",
            "java/lang/Runtime.exit", "exit",
            "java/lang/Runtime.halt", "exit",
            "java/lang/Runtime.addShutdownHook", "addShutdownHook",
            "java/lang/IO.readln", "readln");
    private static final Set<String> BUFFERS = Set.of(
            "java/io/PrintWriter",
            "java/io/BufferedWriter",
            "java/io/OutputStreamWriter",
            "java/io/FileWriter",
            "java/io/Writer",
            "java/io/BufferedOutputStream");

    private final boolean metered;
    private final Set<Label> passed = new HashSet<>();

    HookingVisitor(MethodVisitor next, boolean metered) {
        super(Opcodes.ASM9, next);
        this.metered = metered;
    }

    @Override
    public void visitCode() {
        super.visitCode();
        step();
    }

    @Override
    public void visitLabel(Label label) {
        passed.add(label);
        super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        if (passed.contains(target)) {
            step();
        }
        super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        if (owner.equals("java/io/FileDescriptor") && !name.equals("err")) {
            hook(name, "()" + descriptor);
        } else {
            super.visitFieldInsn(opcode, owner, name, descriptor);
        }
    }

    @Override
    public void visitLdcInsn(Object value) {
        if (value.equals("/dev/stdin") || value.equals("/dev/stdout")) {
            hook(value.equals("/dev/stdin") ? "inPath" : "outPath", "()Ljava/lang/String;");
        } else {
            super.visitLdcInsn(value);
        }
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        String hook = REDIRECTED.get(owner + "." + name);
        if (hook != null) {
            hook(hook, asStatic(opcode == Opcodes.INVOKESTATIC, owner, descriptor));
            return;
        }
        int activity = activityOf(owner, name);
        if (activity != Usage.COMPUTING) {
            meter("doing", "(I)V", activity);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        if (activity != Usage.COMPUTING) {
            meter("doing", "(I)V", Usage.COMPUTING);
        }
        if (BUFFERS.contains(owner) && !name.equals("<init>")) {
            meter("buffered", "(Z)V", name.equals("flush") || name.equals("close") ? 0 : 1);
        }
    }

    /** Method references, such as {@code System::exit}. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        Object[] redirected = arguments.clone();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Handle target
                    && REDIRECTED.containsKey(target.getOwner() + "." + target.getName())) {
                redirected[i] = new Handle(
                        Opcodes.H_INVOKESTATIC,
                        HOOKS,
                        REDIRECTED.get(target.getOwner() + "." + target.getName()),
                        asStatic(target.getTag() == Opcodes.H_INVOKESTATIC, target.getOwner(), target.getDesc()),
                        false);
            }
        }
        super.visitInvokeDynamicInsn(name, descriptor, bootstrap, redirected);
    }

    private static String asStatic(boolean isStatic, String owner, String descriptor) {
        return isStatic ? descriptor : "(L" + owner + ";" + descriptor.substring(1);
    }

    private static int activityOf(String owner, String name) {
        if (owner.equals("java/util/Scanner") && name.contains("ext")) {
            return Usage.SCANNING;
        }
        boolean unbuffered =
                (owner.equals("java/io/PrintStream") || owner.equals("java/lang/IO")) && name.startsWith("print");
        boolean formatted = owner.startsWith("java/io/Print") && (name.equals("printf") || name.equals("format"));
        return unbuffered || formatted ? Usage.PRINTING : Usage.COMPUTING;
    }

    private void step() {
        if (metered) {
            hook("step", "()V");
        }
    }

    private void meter(String name, String descriptor, int argument) {
        if (metered) {
            super.visitInsn(Opcodes.ICONST_0 + argument);
            hook(name, descriptor);
        }
    }

    private void hook(String name, String descriptor) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, name, descriptor, false);
    }
}
