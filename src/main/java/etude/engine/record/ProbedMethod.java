package etude.engine.record;

import etude.worker.wire.CodeMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** A method that is being given probes, with the numbers by which they name its sites and its locals. */
final class ProbedMethod {
    /** javac splits a variable that is assigned on several paths into entries that have all this in common. */
    private record LocalKey(int slot, String name, String type) {}

    final ClassNode owner;
    final MethodNode node;
    final int number;
    final ValueNames names;

    /** The instructions as they were before any probe. */
    final List<AbstractInsnNode> original;

    /** The JVM's slot for the recorder's frame. Those after it are spare. */
    final int frameSlot;

    /** Each instruction whose index is part of a name, with the place in the recorder's frame that keeps the index. */
    final Map<AbstractInsnNode, Integer> indexSlots = new LinkedHashMap<>();

    private final List<CodeMap.Site> sites;
    private final List<CodeMap.Local> locals = new ArrayList<>();
    private final Map<LocalKey, Integer> localNumbers = new HashMap<>();
    private int frameSize;

    /** Its sites are added to {@code sites}, which holds those of the whole program. */
    ProbedMethod(ClassNode owner, MethodNode node, int number, List<CodeMap.Site> sites) {
        this.number = number;
        this.owner = owner;
        this.node = node;
        this.sites = sites;
        names = new ValueNames(owner, node);
        original = List.of(node.instructions.toArray());
        frameSlot = node.maxLocals;
        node.localVariables.stream()
                .sorted(Comparator.comparingInt(local -> local.index))
                .forEach(this::numberOf);
        frameSize = locals.size();
    }

    /** Visits the original instructions, each with its line. */
    void forEachInstruction(ObjIntConsumer<AbstractInsnNode> visitor) {
        int line = 0;
        for (AbstractInsnNode instruction : original) {
            line = instruction instanceof LineNumberNode entry ? entry.line : line;
            visitor.accept(instruction, line);
        }
    }

    int numberOf(LocalVariableNode local) {
        return localNumbers.computeIfAbsent(new LocalKey(local.index, local.name, local.desc), key -> {
            locals.add(new CodeMap.Local(local.name, local.desc, new ArrayList<>()));
            return locals.size() - 1;
        });
    }

    void noteDeclaration(LocalVariableNode local, int line) {
        locals.get(numberOf(local)).declaredOn().add(line);
    }

    /** A new place for a number in the recorder's frame. */
    int addFrameSlot() {
        return frameSize++;
    }

    int addSite(int line, ValueNames.ValueName name, Type type) {
        int[] slots = name.indexers().stream()
                .mapToInt(indexer -> indexSlots.computeIfAbsent(indexer, any -> addFrameSlot()))
                .toArray();
        return addSite(line, name.text(), type.getDescriptor(), slots);
    }

    int addSite(int line, String name, String type, int... slots) {
        sites.add(new CodeMap.Site(number, line, name, type, slots));
        return lastSite();
    }

    int lastSite() {
        return sites.size() - 1;
    }

    HookCode code() {
        return new HookCode(frameSlot);
    }

    void before(AbstractInsnNode instruction, HookCode probe) {
        node.instructions.insertBefore(instruction, probe.list);
    }

    void after(AbstractInsnNode instruction, HookCode probe) {
        node.instructions.insert(instruction, probe.list);
    }

    CodeMap.MappedMethod mapped(List<CodeMap.Indexing> pointers) {
        return new CodeMap.MappedMethod(nameOf(owner, node), owner.name, locals, frameSize, pointers);
    }

    /** As a learner would call it. */
    static String nameOf(ClassNode owner, MethodNode method) {
        // An anonymous class goes by the name of what it extends or implements.
        String named = !owner.name.matches(".*\\$[0-9]+")
                ? owner.name
                : owner.interfaces.isEmpty() ? owner.superName : owner.interfaces.get(0);
        String type = named.replaceAll(".*[/$][0-9]*", "");
        return method.name.startsWith("lambda$")
                ? CodeMap.LAMBDA
                : method.name.replace("<init>", "new " + type).replace("<clinit>", "static " + type);
    }
}
