package etude.engine.rewrite;

import etude.worker.JvmHooks;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Redirects to {@link JvmHooks} whatever would end the worker's JVM or reach its real streams.
 *
 * <pre>
 * before: new FileReader(name); new FileOutputStream(FileDescriptor.out); System.exit(0);
 * after:  new FileReader(JvmHooks.fileName(name)); new FileOutputStream(JvmHooks.out()); JvmHooks.exit(0);
 * </pre>
 */
final class JvmRedirection implements Instrumentation {
    private static final Map<String, String> REDIRECTED = Map.of(
            "java/lang/System.exit",
            "exit",
            "java/lang/Runtime.exit",
            "exit",
            "java/lang/Runtime.halt",
            "halt",
            "java/lang/Runtime.addShutdownHook",
            "addShutdownHook",
            "java/lang/Runtime.removeShutdownHook",
            "removeShutdownHook",
            "java/lang/System.console",
            "console",
            "java/lang/System.setSecurityManager",
            "setSecurityManager",
            "java/lang/IO.readln",
            "readln");
    private static final Pattern OPENS_BY_NAME = Pattern.compile(
            "java/io/(File\\w*|RandomAccessFile|PrintWriter|PrintStream)\\.<init>|java/nio/file/(Path\\.of|Paths\\.get)");

    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        InsnList code = method.instructions;
        Instrumentation.forEach(method, (instruction, line) -> {
            if (instruction instanceof FieldInsnNode field
                    && field.owner.equals("java/io/FileDescriptor")
                    && !field.name.equals("err")) {
                code.set(field, Instrumentation.call(JvmHooks.class, field.name, "()" + field.desc));
            } else if (instruction instanceof MethodInsnNode call) {
                hookFor(call.owner, call.name, call.desc, call.getOpcode() == Opcodes.INVOKESTATIC)
                        .ifPresentOrElse(
                                hook -> code.set(call, hook), () -> code.insertBefore(call, mapFileName(call)));
            } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
                Arrays.setAll(
                        dynamic.bsmArgs,
                        i -> dynamic.bsmArgs[i] instanceof Handle target ? redirected(target) : dynamic.bsmArgs[i]);
            }
        });
    }

    /** Method references, such as {@code System::exit}. */
    private static Handle redirected(Handle target) {
        return hookFor(target.getOwner(), target.getName(), target.getDesc(), target.getTag() == Opcodes.H_INVOKESTATIC)
                .map(hook -> new Handle(Opcodes.H_INVOKESTATIC, hook.owner, hook.name, hook.desc, false))
                .orElse(target);
    }

    private static Optional<MethodInsnNode> hookFor(String owner, String name, String descriptor, boolean isStatic) {
        return Optional.ofNullable(REDIRECTED.get(owner + "." + name))
                .map(hook -> Instrumentation.call(
                        JvmHooks.class, hook, isStatic ? descriptor : "(L" + owner + ";" + descriptor.substring(1)));
    }

    static boolean opensByName(MethodInsnNode call) {
        return call.desc.startsWith("(Ljava/lang/String;")
                && OPENS_BY_NAME.matcher(call.owner + "." + call.name).matches();
    }

    /** A file's name is the first argument, under at most one other. */
    private static InsnList mapFileName(MethodInsnNode call) {
        int arguments = Type.getArgumentCount(call.desc);
        if (arguments > 2 || !opensByName(call)) {
            return new InsnList();
        }
        MethodInsnNode hook =
                Instrumentation.call(JvmHooks.class, "fileName", "(Ljava/lang/String;)Ljava/lang/String;");
        return arguments == 1
                ? Instrumentation.code(hook)
                : Instrumentation.code(new InsnNode(Opcodes.SWAP), hook, new InsnNode(Opcodes.SWAP));
    }
}
