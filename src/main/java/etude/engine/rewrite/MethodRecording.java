package etude.engine.rewrite;

import etude.worker.wire.CodeMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Puts the recording hooks into one method. The slots after its own hold its frame, then spare values. */
final class MethodRecording {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final List<Type> ELEMENTS = List.of(
            Type.INT_TYPE,
            Type.LONG_TYPE,
            Type.FLOAT_TYPE,
            Type.DOUBLE_TYPE,
            OBJECT,
            Type.BYTE_TYPE,
            Type.CHAR_TYPE,
            Type.SHORT_TYPE);
    private static final Pattern CHANGERS = Pattern.compile(
            "(add|put|remove|poll|offer|compute|replace|retain|insert|append|delete|set|parallel|increment|decrement).*|push|pop|clear|sort|merge|fill|reverse|swap|shuffle|rotate|flip|arraycopy");
    private static final Pattern CONTAINERS = Pattern.compile(
            "java/util/(concurrent/(atomic/)?)?(\\w*(List|Set|Map|Queue|Deque)|Collections?|Arrays|Stack|Vector|Hashtable|Atomic\\w+)|java/lang/(StringBuilder|System)");

    private final StepRecording recording;
    private final ClassNode owner;
    private final MethodNode method;
    private final ValueNames names;
    private final List<CodeMap.Local> locals = new ArrayList<>();
    private final Map<String, Integer> localIndexes = new HashMap<>();
    private final Map<AbstractInsnNode, Integer> indexSlots = new LinkedHashMap<>();
    private final Set<String> pointers = new LinkedHashSet<>();
    private final Map<String, List<String>> halvedFrom = new HashMap<>();
    private final int frameSlot;
    private int slots;

    MethodRecording(StepRecording recording, ClassNode owner, MethodNode method) {
        this.recording = recording;
        this.owner = owner;
        this.method = method;
        names = new ValueNames(owner, method);
        frameSlot = method.maxLocals;
        method.localVariables.stream()
                .sorted(Comparator.comparingInt(local -> local.index))
                .forEach(this::indexOf);
        slots = locals.size();
    }

    /** javac splits a variable that is assigned on several paths into entries with one slot and name. */
    private int indexOf(LocalVariableNode local) {
        return localIndexes.computeIfAbsent(local.index + local.name + local.desc, key -> {
            locals.add(new CodeMap.Local(local.name, local.desc));
            return locals.size() - 1;
        });
    }

    CodeMap.MappedMethod rewrite(int number) {
        AbstractInsnNode[] original = method.instructions.toArray();
        AbstractInsnNode superCall = superCall(original);
        hookLines(original);
        int line = 0;
        for (AbstractInsnNode instruction : original) {
            line = instruction instanceof LineNumberNode entry ? entry.line : line;
            // Until super() has run, this cannot be passed to a hook.
            hook(instruction, line, superCall == null || names.positionOf(instruction) > names.positionOf(superCall));
        }
        indexSlots.forEach((indexer, slot) ->
                method.instructions.insertBefore(indexer, code().op(Opcodes.DUP).callWithFrame("index", slot).list));
        hookEntry(number, superCall);
        Stream.of(original).filter(FrameNode.class::isInstance).forEach(frame -> addFrameSlot((FrameNode) frame));
        // The bounds of a binary search point into its array as its middle does.
        List.copyOf(pointers)
                .forEach(pair -> halvedFrom
                        .getOrDefault(pair.substring(pair.indexOf(' ') + 1), List.of())
                        .forEach(bound -> pointers.add(pair.substring(0, pair.indexOf(' ') + 1) + bound)));
        String type = owner.name.replaceAll(".*[/$]", "");
        return new CodeMap.MappedMethod(
                method.name.startsWith("lambda$")
                        ? "lambda"
                        : method.name.replace("<init>", "new " + type).replace("<clinit>", "static " + type),
                locals,
                slots,
                List.copyOf(pointers));
    }

    private @Nullable AbstractInsnNode superCall(AbstractInsnNode[] original) {
        return !method.name.equals("<init>")
                ? null
                : Stream.of(original)
                        .filter(instruction -> instruction instanceof MethodInsnNode call
                                && call.name.equals("<init>")
                                && names.producer(call, Type.getArgumentCount(call.desc))
                                        .filter(VarInsnNode.class::isInstance)
                                        .isPresent())
                        .findFirst()
                        .orElse(null);
    }

    private void hookEntry(int number, @Nullable AbstractInsnNode superCall) {
        HookCode entry = code().add(new LdcInsnNode(number))
                .add(new LdcInsnNode(Type.getObjectType(owner.name)))
                .call("enter")
                .store(OBJECT, frameSlot);
        for (LocalVariableNode local : method.localVariables) {
            if (names.positionOf(local.start) == 0) {
                boolean isLate = superCall != null && local.index == 0;
                HookCode copy = (isLate ? code() : entry)
                        .load(Type.getType(local.desc), local.index)
                        .spread(Type.getType(local.desc))
                        .callWithFrame("parameter", indexOf(local));
                if (isLate) {
                    method.instructions.insert(superCall, copy.list);
                }
            }
        }
        method.instructions.insert(entry.list);
    }

    private void addFrameSlot(FrameNode frame) {
        int used = frame.local.stream()
                .mapToInt(type -> type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE) ? 2 : 1)
                .sum();
        frame.local = new ArrayList<>(frame.local);
        frame.local.addAll(Collections.nCopies(frameSlot - used, Opcodes.TOP));
        frame.local.add(OBJECT.getInternalName());
    }

    /** A line may start at an entry of the line table, and wherever a jump lands. */
    private void hookLines(AbstractInsnNode[] original) {
        Set<LabelNode> loopStarts = Stream.of(original)
                .flatMap(instruction -> instruction instanceof JumpInsnNode jump
                                && names.positionOf(jump.label) < names.positionOf(jump)
                        ? Stream.of(jump.label)
                        : Stream.empty())
                .collect(Collectors.toSet());
        Map<LabelNode, Integer> startSites = new HashMap<>();
        int line = 0;
        boolean isStart = false;
        LabelNode loop = null;
        for (AbstractInsnNode instruction : original) {
            line = instruction instanceof LineNumberNode entry ? entry.line : line;
            isStart |= instruction instanceof LineNumberNode || instruction instanceof FrameNode;
            loop = instruction instanceof LabelNode label && loopStarts.contains(label) ? label : loop;
            if (isStart && instruction.getOpcode() >= 0 && line > 0) {
                int site = site(
                        line,
                        "",
                        "",
                        method.localVariables.stream()
                                .filter(local -> names.isInScope(local, instruction))
                                .mapToInt(this::indexOf)
                                .toArray());
                InsnList hook = (loop == null
                                ? code().callWithFrame("line", site, line)
                                : code().callWithFrame("loopStart", site, line, slots++))
                        .list;
                // Stack map frames name a new object by the offset of its instruction, which must keep its label.
                if (instruction.getOpcode() == Opcodes.NEW) {
                    method.instructions.insert(instruction, hook);
                } else {
                    method.instructions.insertBefore(instruction, hook);
                }
                startSites.put(loop, site);
                isStart = false;
                loop = null;
            }
            if (instruction instanceof JumpInsnNode jump && startSites.containsKey(jump.label)) {
                recording.loops.add(new StepRecording.Loop(startSites.get(jump.label), recording.sites.size() - 1));
            }
        }
    }

    private void hook(AbstractInsnNode instruction, int line, boolean hasThis) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof IincInsnNode increment) {
            hookLocal(increment, increment.var);
        } else if (instruction instanceof VarInsnNode store && opcode >= Opcodes.ISTORE) {
            hookLocal(store, store.var);
        } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
            hookElement(instruction, ELEMENTS.get(opcode - Opcodes.IASTORE), line);
        } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
            notePointers(instruction, 1);
            hookRead(instruction, ELEMENTS.get(opcode - Opcodes.IALOAD), line);
        } else if (instruction instanceof FieldInsnNode field
                && (opcode == Opcodes.PUTSTATIC || (opcode == Opcodes.PUTFIELD && hasThis))) {
            hookField(field, line);
        } else if (instruction instanceof FieldInsnNode field && opcode != Opcodes.PUTFIELD) {
            hookRead(field, Type.getType(field.desc), line);
        } else if (instruction instanceof VarInsnNode load) {
            names.localAt(load.var, load).ifPresent(local -> hookRead(load, Type.getType(local.desc), line));
        } else if (instruction instanceof MethodInsnNode call) {
            hookCall(call, line);
        } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
            Type result = Type.getReturnType(method.desc);
            HookCode exit = opcode == Opcodes.RETURN
                    ? code()
                    : code().duplicate(result)
                            .spread(result)
                            .callWithFrame("returns", site(line, "", result.getDescriptor()));
            method.instructions.insertBefore(instruction, exit.callWithFrame("exit").list);
        }
    }

    private void hookLocal(AbstractInsnNode write, int slot) {
        names.localAt(slot, write).ifPresent(local -> {
            Type type = Type.getType(local.desc);
            method.instructions.insert(
                    write,
                    code().load(type, slot)
                            .spread(type)
                            .callWithFrame("local", indexOf(local), names.isInScope(local, write) ? 0 : 1)
                            .list);
            if (write.getOpcode() == Opcodes.ISTORE) {
                List<String> parts = names.variablesIn(write, 0).distinct().toList();
                if (parts.size() == 2 && isHalving(write)) {
                    halvedFrom.put(local.name, parts);
                }
            }
        });
    }

    private boolean isHalving(AbstractInsnNode consumer) {
        return names.producer(consumer, 0)
                .filter(source ->
                        List.of(Opcodes.IDIV, Opcodes.ISHR, Opcodes.IUSHR).contains(source.getOpcode())
                                || (source.getOpcode() == Opcodes.IADD && isHalving(source)))
                .isPresent();
    }

    private void hookElement(AbstractInsnNode write, Type type, int line) {
        notePointers(write, 2);
        names.ofOperand(write, 2)
                .ifPresent(array -> method.instructions.insertBefore(
                        write,
                        code().store(type, frameSlot + 1)
                                .op(Opcodes.DUP2)
                                .load(type, frameSlot + 1)
                                .spread(type)
                                .callWithFrame("element", site(line, array, type))
                                .load(type, frameSlot + 1)
                                .list));
    }

    /** The hook follows the write, so that one which throws is not shown as done. */
    private void hookField(FieldInsnNode write, int line) {
        if (write.name.contains("$")) {
            return;
        }
        Type type = Type.getType(write.desc);
        boolean isStatic = write.getOpcode() == Opcodes.PUTSTATIC;
        int value = frameSlot + 1;
        int old = frameSlot + 3;
        int holder = frameSlot + 5;
        HookCode before = code().store(type, value)
                .op(isStatic ? Opcodes.ACONST_NULL : Opcodes.DUP)
                .store(OBJECT, holder);
        (isStatic ? before : before.op(Opcodes.DUP))
                .add(new FieldInsnNode(write.getOpcode() - 1, write.owner, write.name, write.desc))
                .store(type, old)
                .load(type, value);
        int site = site(
                line, names.ofField(write, 1).orElse(new ValueNames.ValueName("…." + write.name, List.of())), type);
        method.instructions.insertBefore(write, before.list);
        method.instructions.insert(
                write,
                code().load(OBJECT, holder)
                        .load(type, old)
                        .spread(type)
                        .load(type, value)
                        .spread(type)
                        .callWithFrame("field", site)
                        .list);
    }

    private void hookRead(AbstractInsnNode read, Type type, int line) {
        if (recording.withReads
                && (type.getSort() < Type.ARRAY
                        || type.getInternalName().matches("java/lang/(Integer|Long|Double|String)"))) {
            names.of(read)
                    .ifPresent(name -> method.instructions.insert(
                            read,
                            code().duplicate(type).spread(type).callWithFrame("read", site(line, name, type)).list));
        }
    }

    private void hookCall(MethodInsnNode call, int line) {
        int arguments = Type.getArgumentCount(call.desc);
        boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
        if (call.owner.endsWith("List") && call.name.matches("get|set") && !isStatic) {
            notePointers(call, arguments);
        }
        if (CONTAINERS.matcher(call.owner).matches()
                && CHANGERS.matcher(call.name).matches()
                && (!call.owner.endsWith("System") || call.name.equals("arraycopy"))) {
            int target = !isStatic ? arguments : call.name.equals("arraycopy") ? 2 : arguments - 1;
            (target < 0 ? Optional.<ValueNames.ValueName>empty() : names.ofOperand(call, target)).ifPresent(name -> {
                method.instructions.insertBefore(
                        call,
                        code().keeping(call, target).load(OBJECT, frameSlot + 1).call("mayChange").list);
                method.instructions.insert(
                        call,
                        code().load(OBJECT, frameSlot + 1)
                                .callWithFrame("mayHaveChanged", site(line, name, OBJECT))
                                .list);
            });
        } else if (call.owner.equals("java/lang/Thread") && call.name.equals("start")) {
            around(call, arguments, code(), "started");
        } else {
            ReadWatch.kindOf(call).ifPresent(kind -> hookInputOrOutput(call, kind, arguments));
        }
    }

    private void hookInputOrOutput(MethodInsnNode call, ReadWatch.Kind kind, int arguments) {
        if (kind == ReadWatch.Kind.PRINT) {
            method.instructions.insertBefore(call, code().callWithFrame("acts").list);
        } else if (kind == ReadWatch.Kind.OPEN
                && call.owner.endsWith("Scanner")
                && call.desc.startsWith("(Ljava/lang/String;")) {
            method.instructions.insert(call, code().op(Opcodes.DUP).call("scansText").list);
        } else if (call.getOpcode() == Opcodes.INVOKESTATIC) {
            return;
        } else if (kind == ReadWatch.Kind.WORD) {
            around(call, arguments, code(), "tookWord");
        } else if (kind == ReadWatch.Kind.LINE
                || (kind == ReadWatch.Kind.BYTES && call.name.equals("read") && call.desc.equals("()I"))) {
            around(call, arguments, code().op(Opcodes.DUP), kind == ReadWatch.Kind.LINE ? "tookLine" : "tookByte");
        } else if (kind == ReadWatch.Kind.BYTES && call.name.matches("read.*|lines|tokens")) {
            around(call, arguments, code(), "tookBlock");
        }
    }

    /** After the call, passes its receiver to a hook, behind whatever {@code after} has pushed. */
    private void around(MethodInsnNode call, int arguments, HookCode after, String hook) {
        method.instructions.insertBefore(call, code().keeping(call, arguments).list);
        method.instructions.insert(call, after.load(OBJECT, frameSlot + 1).call(hook).list);
    }

    private void notePointers(AbstractInsnNode access, int arrayFromTop) {
        names.ofOperand(access, arrayFromTop)
                .ifPresent(array -> names.variablesIn(access, arrayFromTop - 1)
                        .forEach(index -> pointers.add(array.text() + " " + index)));
    }

    private int site(int line, ValueNames.ValueName name, Type type) {
        return site(
                line,
                name.text(),
                type.getDescriptor(),
                name.indexers().stream()
                        .mapToInt(indexer -> indexSlots.computeIfAbsent(indexer, any -> slots++))
                        .toArray());
    }

    private int site(int line, String name, String type, int... siteSlots) {
        recording.sites.add(new CodeMap.Site(line, name, type, siteSlots));
        return recording.sites.size() - 1;
    }

    private HookCode code() {
        return new HookCode(frameSlot);
    }
}
