package etude.engine.rewrite;

import etude.worker.ReadHooks;
import etude.worker.wire.RunUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Has a program tell {@link ReadHooks} of each reader that it makes, each read, and each print.
 *
 * <pre>
 * before: n = in.nextInt();
 * after:  ReadHooks.before(in, SITE); n = in.nextInt(); ReadHooks.after(String.valueOf(n));
 * </pre>
 */
public final class ReadWatch implements Instrumentation {
    public enum Kind {
        OPEN,
        WORD,
        LINE,
        BYTES,
        TEST,
        CONSOLE,
        PRINT
    }

    /** A call of {@code method} on a line of the bytecode. */
    public record WatchedCall(Kind kind, String method, int line, boolean isResultUsed) {}

    /** Stands for the method's name where a Scanner is made over a string. */
    public static final String OPENS_TEXT = "<text>";

    private static final Pattern READERS =
            Pattern.compile("java/util/Scanner|java/io/(\\w*Reader|StreamTokenizer|\\w*InputStream)");

    private final List<WatchedCall> sites = new ArrayList<>();

    public WatchedCall siteOf(RunUsage.Read read) {
        return sites.get(read.site());
    }

    public boolean has(Kind kind) {
        return sites.stream().anyMatch(site -> site.kind == kind);
    }

    @Override
    public void rewrite(ClassNode owner, MethodNode method) {
        Instrumentation.forEach(method, (instruction, line) -> {
            // After a call of super(), the new object is not on the stack.
            if (instruction instanceof MethodInsnNode call
                    && !(call.name.equals("<init>") && call.owner.equals(owner.superName))) {
                kindOf(call).ifPresent(kind -> {
                    sites.add(new WatchedCall(
                            kind,
                            opensText(call) ? OPENS_TEXT : call.name,
                            line,
                            call.getNext().getOpcode() != Opcodes.POP));
                    watch(method.instructions, call, kind);
                });
            }
        });
    }

    public static boolean opensText(MethodInsnNode call) {
        return call.name.equals("<init>")
                && call.owner.equals("java/util/Scanner")
                && call.desc.startsWith("(Ljava/lang/String;");
    }

    public static Optional<Kind> kindOf(MethodInsnNode call) {
        if (call.owner.matches("java/io/(Print\\w+|\\w*Writer|\\w*OutputStream)|java/lang/IO|java/nio/file/Files")
                && call.name.matches("print\\w*|write\\w*|append|format")) {
            return Optional.of(Kind.PRINT);
        }
        if ((call.owner + "." + call.name)
                .matches("java/lang/System.console|javax/swing/JOptionPane.showInputDialog")) {
            return Optional.of(Kind.CONSOLE);
        }
        if (!READERS.matcher(call.owner).matches()) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (call.name) {
                    case "<init>" -> Kind.OPEN;
                    case "nextLine", "readLine" -> Kind.LINE;
                    default ->
                        call.name.startsWith("hasNext")
                                ? Kind.TEST
                                : call.name.startsWith("next")
                                        ? Kind.WORD
                                        : call.name.matches("(read|skip|find|lines|tokens|useDelimiter).*")
                                                        && !call.name.equals("ready")
                                                ? Kind.BYTES
                                                : null;
                });
    }

    private void watch(InsnList code, MethodInsnNode call, Kind kind) {
        boolean isReaderOnTop =
                kind == Kind.OPEN || (call.desc.startsWith("()") && call.getOpcode() != Opcodes.INVOKESTATIC);
        InsnList before = Instrumentation.code(
                new InsnNode(isReaderOnTop ? Opcodes.DUP : Opcodes.ACONST_NULL),
                new LdcInsnNode(sites.size() - 1),
                Instrumentation.call(ReadHooks.class, "before", "(Ljava/lang/Object;I)V"));
        if (kind == Kind.OPEN) {
            code.insert(call, before);
            return;
        }
        code.insertBefore(call, before);
        Type result = Type.getReturnType(call.desc);
        if (result.getSort() != Type.VOID
                && kind != Kind.PRINT
                && (kind != Kind.BYTES || result.getSort() == Type.INT)) {
            String type = result.getSort() >= Type.ARRAY
                    ? "Ljava/lang/Object;"
                    : result.getDescriptor().replaceAll("[BS]", "I");
            code.insert(
                    call,
                    Instrumentation.code(
                            new InsnNode(result.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP),
                            Instrumentation.call(String.class, "valueOf", "(" + type + ")Ljava/lang/String;"),
                            Instrumentation.call(ReadHooks.class, "after", "(Ljava/lang/Object;)V")));
        }
    }
}
