package etude.engine.compile;

import etude.engine.rewrite.Bytecode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The method at which a submission starts, and the class through which it is called. */
record EntryPoint(String className, MethodNode method) {
    private static final String USUAL_MAIN = "([Ljava/lang/String;)V";

    /**
     * Of several classes with a main, a judge would start the public one, or else Main or Solution.
     *
     * @param mayHold tells, by its full name, whether a top-level class is to be looked in
     */
    static Optional<EntryPoint> find(Bytecode bytecode, Optional<Signature> wanted, Predicate<String> mayHold) {
        Map<String, ClassNode> classes = bytecode.outlines();
        String name = wanted.map(Signature::name).orElse("main");
        List<String> descriptors = wanted.map(it -> List.of(it.descriptor())).orElse(List.of(USUAL_MAIN, "()V"));
        return classes.values().stream()
                .filter(type -> mayHold.test(Objects.requireNonNullElse(type.nestHostClass, type.name)
                        .replace('/', '.')))
                .sorted(Comparator.comparing((ClassNode type) -> type.nestHostClass != null)
                        .thenComparing(type -> (type.access & Opcodes.ACC_PUBLIC) == 0)
                        .thenComparing(type -> !type.name.matches("(.*[/$])?Main"))
                        .thenComparing(type -> !type.name.matches("(.*[/$])?Solution")))
                .flatMap(type -> descriptors.stream()
                        .flatMap(descriptor -> Stream.iterate(
                                        type, Objects::nonNull, (ClassNode heir) -> classes.get(heir.superName))
                                .flatMap(owner -> owner.methods.stream())
                                .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                                .map(method -> new EntryPoint(type.name.replace('/', '.'), method))))
                .findFirst();
    }

    boolean isStatic() {
        return (method.access & Opcodes.ACC_STATIC) != 0;
    }

    boolean takesArguments() {
        return method.desc.equals(USUAL_MAIN);
    }

    /** Whether every version of {@code java} starts it. */
    boolean isUsualMain() {
        return isStatic() && takesArguments() && (method.access & Opcodes.ACC_PUBLIC) != 0;
    }
}
