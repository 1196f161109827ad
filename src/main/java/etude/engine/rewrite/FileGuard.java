package etude.engine.rewrite;

import etude.worker.VariantHooks;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Keeps an edited program to the problem's input and output files. An edit can change a name or reach a
 * branch that never ran, so any other file, process, socket or reflective call ends the run first.
 */
public final class FileGuard implements Instrumentation {
    private static final Pattern HARMLESS = Pattern.compile(
            "java/io/File\\.(<init>|exists|canRead|isFile|isDirectory|length|get\\w+|to(Path|String))|java/nio/file/(Paths?\\.(of|get|toFile|toString)|Files\\.(exists|notExists|isReadable))");
    private static final Pattern OPENS = Pattern.compile(
            "java/(io/(File(Reader|Writer|InputStream|OutputStream)|RandomAccessFile|PrintWriter|PrintStream)|util/(Scanner|Formatter))\\.<init>"
                    + "|java/nio/file/Files\\.(read\\w+|write\\w*|lines|new(Buffered\\w+|InputStream|OutputStream))");
    private static final Pattern NAMES_A_FILE = Pattern.compile("\\(Ljava/(lang/String|io/File|nio/file/Path);.*");
    private static final Pattern FORBIDDEN = Pattern.compile(
            "(java/(io/File\\.|nio/file/|nio/channels/\\w+\\.open|net/|rmi/|sql/DriverManager|awt/(Desktop|Robot)|util/(logging|prefs|zip|jar)/"
                    + "|lang/(Process|foreign/|Runtime\\.(exec|load)|System\\.load|reflect/(Method|Constructor)|Class\\.newInstance|invoke/MethodHandle))|javax/|jdk/|sun/|com/sun/).*");

    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        int spareSlot = method.maxLocals;
        Instrumentation.forEach(method, (instruction, line) -> {
            if (instruction instanceof MethodInsnNode call && opensFile(call.owner + "." + call.name, call.desc)) {
                method.instructions.insertBefore(call, checkingFirstArgument(call, spareSlot));
            } else if (isForbidden(instruction, owner)) {
                method.instructions.insertBefore(
                        instruction, Instrumentation.call(VariantHooks.class, "forbidden", "()V"));
            }
        });
    }

    /** A method that cannot be guarded is not run: it ends the run, as a forbidden call does. */
    @Override
    public void leaveOut(MethodNode method) {
        method.instructions = Instrumentation.code(
                Instrumentation.call(VariantHooks.class, "forbidden", "()V"),
                new InsnNode(Opcodes.ACONST_NULL),
                new InsnNode(Opcodes.ATHROW));
        method.tryCatchBlocks = List.of();
        method.localVariables = null;
        method.visibleLocalVariableAnnotations = null;
        method.invisibleLocalVariableAnnotations = null;
    }

    private static boolean opensFile(String name, String descriptor) {
        return OPENS.matcher(name).matches()
                && NAMES_A_FILE.matcher(descriptor).matches()
                && !(name.contains("Scanner") && descriptor.startsWith("(Ljava/lang/String;"));
    }

    private static boolean isForbidden(AbstractInsnNode instruction, ClassNode owner) {
        if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            // The arguments of a method reference cannot be checked.
            return Stream.of(dynamic.bsmArgs)
                    .anyMatch(argument -> argument instanceof Handle target
                            && (isForbidden(target.getOwner() + "." + target.getName())
                                    || opensFile(target.getOwner() + "." + target.getName(), target.getDesc())));
        }
        // A subclass of File would be called under its own name.
        return instruction instanceof MethodInsnNode call
                && (isForbidden(call.owner + "." + call.name) || owner.superName.equals("java/io/File"));
    }

    private static boolean isForbidden(String name) {
        return FORBIDDEN.matcher(name).matches() && !HARMLESS.matcher(name).matches();
    }

    private static InsnList checkingFirstArgument(MethodInsnNode call, int spareSlot) {
        InsnList code = Instrumentation.copyOperand(call, Type.getArgumentCount(call.desc) - 1, spareSlot);
        code.add(new VarInsnNode(Opcodes.ALOAD, spareSlot));
        code.add(Instrumentation.call(VariantHooks.class, "opens", "(Ljava/lang/Object;)V"));
        return code;
    }
}
