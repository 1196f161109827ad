package etude.engine;

import etude.worker.wire.Packet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Compiled classes by their binary names. */
record Bytecode(Map<String, byte[]> classes) {
    /** The classes as a worker runs them. */
    Bytecode hooked() {
        return rewritten(code -> new HookingVisitor(code, true), code -> new HookingVisitor(code, false));
    }

    /** A method that {@code change} makes too long for the JVM gets {@code lesserChange} instead. */
    Bytecode rewritten(UnaryOperator<MethodVisitor> change, UnaryOperator<MethodVisitor> lesserChange) {
        Map<String, byte[]> changed = new LinkedHashMap<>();
        classes.forEach((name, bytes) -> {
            try {
                changed.put(name, rewrite(bytes, change));
            } catch (MethodTooLargeException e) {
                changed.put(name, rewrite(bytes, lesserChange));
            }
        });
        return new Bytecode(changed);
    }

    private static byte[] rewrite(byte[] bytes, UnaryOperator<MethodVisitor> change) {
        // No change adds a jump, so the compiler's stack map frames stay true.
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(bytes)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String descriptor, String signature, String[] exceptions) {
                                return change.apply(super.visitMethod(access, name, descriptor, signature, exceptions));
                            }
                        },
                        0);
        return writer.toByteArray();
    }

    /** The classes that declare a method with this name and one of these descriptors. */
    List<String> declaring(String method, List<String> descriptors) {
        List<String> found = new ArrayList<>();
        classes.forEach((owner, bytes) -> new ClassReader(bytes)
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            @Override
                            public @Nullable MethodVisitor visitMethod(
                                    int access, String name, String descriptor, String signature, String[] exceptions) {
                                if (name.equals(method) && descriptors.contains(descriptor)) {
                                    found.add(owner);
                                }
                                return null;
                            }
                        },
                        ClassReader.SKIP_CODE));
        return found;
    }

    Packet packet(Packet.Kind kind, String... more) {
        List<Object> fields = new ArrayList<>(List.of(List.copyOf(classes.keySet()), List.copyOf(classes.values())));
        fields.addAll(List.of(more));
        return new Packet(kind, fields);
    }
}
