package etude.engine.rewrite;

import etude.worker.wire.Request;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Compiled classes by their binary names. */
public record Bytecode(Map<String, byte[]> classes) {
    /** What all of the learner's code gets, the most needed first. */
    private static final List<Instrumentation> FOR_EVERY_RUN =
            List.of(new JvmRedirection(), new LoopAndCallCounting(), new IoMetering());

    private static final Pattern FILE_ACCESS = Pattern.compile(
            "java/(io/(File|RandomAccessFile)|nio/file/|net/|lang/Process|util/(logging|zip|jar|Formatter))");
    private static final Pattern REFLECTION =
            Pattern.compile("java/lang/(reflect/(Method|Constructor)|invoke/MethodHandle[^s;])|jdk/|sun/");

    /** What can outlast a run in a JVM that is kept: threads, and the settings of the JDK. */
    private static final Pattern LASTING_EFFECTS = Pattern.compile(
            "java/(lang/(Thread|Security|ClassLoader|ref)|util/(concurrent/(?!TimeUnit|atomic)|Timer|TimeZone|Properties)|security/|awt/)|javax/|setDefault|setProperty|clearProperty|[pP]arallel|intern");

    /** The classes as a worker runs them. */
    public Bytecode runnable() {
        return rewritten(FOR_EVERY_RUN);
    }

    /** A method that grows too long for the JVM goes without the last instrumentations; no other method does. */
    public Bytecode rewritten(List<Instrumentation> instrumentations) {
        Map<String, byte[]> changed = new LinkedHashMap<>();
        classes.forEach((name, bytes) -> changed.put(name, rewrite(bytes, instrumentations)));
        return new Bytecode(changed);
    }

    private static byte[] rewrite(byte[] bytes, List<Instrumentation> instrumentations) {
        Map<String, Integer> dropped = new HashMap<>();
        while (true) {
            ClassNode type = read(bytes, ClassReader.EXPAND_FRAMES);
            instrumentations.forEach(instrumentation -> instrumentation.rewriteClass(type));
            for (MethodNode method : type.methods) {
                int kept = method.instructions.size() == 0
                        ? 0
                        : instrumentations.size() - dropped.getOrDefault(method.name + method.desc, 0);
                instrumentations.subList(0, kept).forEach(instrumentation -> instrumentation.rewrite(type, method));
                if (method.instructions.size() > 0) {
                    instrumentations.stream().skip(kept).forEach(instrumentation -> instrumentation.leaveOut(method));
                }
            }
            try {
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                type.accept(writer);
                return writer.toByteArray();
            } catch (MethodTooLargeException e) {
                dropped.merge(e.getMethodName() + e.getDescriptor(), 1, Integer::sum);
            }
        }
    }

    /** Classes that a worker may keep from run to run, if a kept one would act just as a new one does. */
    public Optional<Bytecode> restartable(String entryClass) {
        StaticRestart restart = new StaticRestart(entryClass);
        return mentions(LASTING_EFFECTS)
                        || mentions(REFLECTION)
                        || !outlines().values().stream().allMatch(restart::canRestart)
                ? Optional.empty()
                : Optional.of(rewritten(List.of(restart)));
    }

    public boolean isRestartable() {
        return outlines().values().stream()
                .flatMap(type -> type.methods.stream())
                .anyMatch(method -> method.name.equals(Request.LoadSubmission.RESTART));
    }

    private boolean mentions(Pattern members) {
        return classes.values().stream()
                .anyMatch(bytes -> members.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .find());
    }

    /** Whether it could change what the JVM keeps between runs, or leave a thread or a file behind. */
    public boolean mayLeaveTraces() {
        return mayUseFiles() || mentions(LASTING_EFFECTS);
    }

    /** Whether any class names something through which a file could be reached. */
    public boolean mayUseFiles() {
        return mentions(FILE_ACCESS)
                || mentions(REFLECTION)
                || classes.values().stream()
                        .flatMap(bytes -> read(bytes, ClassReader.SKIP_DEBUG).methods.stream())
                        .flatMap(method -> Stream.of(method.instructions.toArray()))
                        .anyMatch(instruction ->
                                instruction instanceof MethodInsnNode call && JvmRedirection.opensByName(call));
    }

    /** The classes without their code, by their internal names. */
    public Map<String, ClassNode> outlines() {
        return readAll(ClassReader.SKIP_CODE);
    }

    /** The classes with their code, by their internal names. */
    public Map<String, ClassNode> trees() {
        return readAll(ClassReader.SKIP_FRAMES);
    }

    private Map<String, ClassNode> readAll(int options) {
        Map<String, ClassNode> types = new LinkedHashMap<>();
        classes.values().stream().map(bytes -> read(bytes, options)).forEach(type -> types.put(type.name, type));
        return types;
    }

    private static ClassNode read(byte[] bytes, int options) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, options);
        return type;
    }

    public List<Request.ClassFile> files() {
        return classes.entrySet().stream()
                .map(type -> new Request.ClassFile(type.getKey(), type.getValue()))
                .toList();
    }
}
