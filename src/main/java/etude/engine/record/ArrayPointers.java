package etude.engine.record;

import etude.worker.wire.CodeMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the variables that a method uses as indexes, which are drawn under their arrays. */
final class ArrayPointers {
    private final ValueNames names;
    private final Set<CodeMap.Indexing> pointers = new LinkedHashSet<>();
    private final Map<String, List<String>> boundsOfMiddles = new HashMap<>();

    private ArrayPointers(ValueNames names) {
        this.names = names;
    }

    static List<CodeMap.Indexing> in(ProbedMethod method) {
        ArrayPointers found = new ArrayPointers(method.names);
        method.original.forEach(found::visit);
        // The bounds of a binary search point into its array as its middle does.
        for (CodeMap.Indexing middle : List.copyOf(found.pointers)) {
            found.boundsOfMiddles
                    .getOrDefault(middle.variable(), List.of())
                    .forEach(bound -> found.pointers.add(new CodeMap.Indexing(middle.array(), bound)));
        }
        return List.copyOf(found.pointers);
    }

    private void visit(AbstractInsnNode instruction) {
        if (ElementAccess.isRead(instruction) || ElementAccess.isWrite(instruction)) {
            addIndexesOf(instruction, ElementAccess.isRead(instruction) ? 1 : 2);
        } else if (instruction instanceof MethodInsnNode call
                && call.owner.endsWith("List")
                && call.name.matches("get|set")
                && call.getOpcode() != Opcodes.INVOKESTATIC) {
            addIndexesOf(call, Type.getArgumentCount(call.desc));
        } else if (instruction instanceof VarInsnNode store
                && store.getOpcode() == Opcodes.ISTORE
                && takesHalf(store)) {
            List<String> bounds = names.variablesIn(store, 0).distinct().toList();
            if (bounds.size() == 2) {
                names.localAt(store.var, store).ifPresent(middle -> boundsOfMiddles.put(middle.name, bounds));
            }
        }
    }

    private void addIndexesOf(AbstractInsnNode access, int arrayFromTop) {
        names.ofOperand(access, arrayFromTop)
                .ifPresent(array -> names.variablesIn(access, arrayFromTop - 1)
                        .forEach(index -> pointers.add(new CodeMap.Indexing(array.text(), index))));
    }

    /** Whether its operand is like {@code (a + b) / 2} or {@code a + (b - a) / 2}. */
    private boolean takesHalf(AbstractInsnNode consumer) {
        return names.producer(consumer, 0)
                .filter(source ->
                        List.of(Opcodes.IDIV, Opcodes.ISHR, Opcodes.IUSHR).contains(source.getOpcode())
                                || (source.getOpcode() == Opcodes.IADD && takesHalf(source)))
                .isPresent();
    }
}
