package etude.engine.rewrite;

import etude.worker.JvmHooks;
import etude.worker.wire.RunUsage;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Notes when the code is inside a slow read or print, what strings it builds, and whether a writer holds text that was not flushed.
 *
 * <pre>
 * before: n = in.nextInt(); writer.flush();
 * after:  JvmHooks.doing(SCANNING); n = in.nextInt(); JvmHooks.doing(COMPUTING);
 *         writer.flush(); JvmHooks.buffered(false);
 * </pre>
 */
final class IoMetering implements Instrumentation {
    private static final Set<String> BUFFERS = Set.of(
            "java/io/PrintWriter",
            "java/io/BufferedWriter",
            "java/io/OutputStreamWriter",
            "java/io/FileWriter",
            "java/io/Writer",
            "java/io/BufferedOutputStream");

    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        Instrumentation.forEach(method, (instruction, line) -> {
            if (instruction instanceof MethodInsnNode call) {
                if (BUFFERS.contains(call.owner) && !call.name.equals("<init>")) {
                    method.instructions.insert(
                            call,
                            meter("buffered", "(Z)V", call.name.equals("flush") || call.name.equals("close") ? 0 : 1));
                }
                if (call.owner.equals("java/lang/StringBuilder") && call.name.equals("toString")) {
                    method.instructions.insertBefore(
                            call,
                            Instrumentation.code(
                                    new InsnNode(Opcodes.DUP),
                                    Instrumentation.call(
                                            JvmHooks.class, "makesString", "(Ljava/lang/StringBuilder;)V")));
                }
                if (activityOf(call) != RunUsage.COMPUTING) {
                    method.instructions.insertBefore(call, meter("doing", "(I)V", activityOf(call)));
                    method.instructions.insert(call, meter("doing", "(I)V", RunUsage.COMPUTING));
                }
            }
        });
    }

    private static int activityOf(MethodInsnNode call) {
        if (call.owner.equals("java/util/Scanner") && call.name.matches("(next|hasNext).*")) {
            return RunUsage.SCANNING;
        }
        boolean unbuffered = (call.owner.equals("java/io/PrintStream") || call.owner.equals("java/lang/IO"))
                && call.name.startsWith("print");
        boolean formatted =
                call.owner.startsWith("java/io/Print") && (call.name.equals("printf") || call.name.equals("format"));
        return unbuffered || formatted ? RunUsage.PRINTING : RunUsage.COMPUTING;
    }

    private static InsnList meter(String name, String descriptor, int argument) {
        return Instrumentation.code(
                new InsnNode(Opcodes.ICONST_0 + argument), Instrumentation.call(JvmHooks.class, name, descriptor));
    }
}
