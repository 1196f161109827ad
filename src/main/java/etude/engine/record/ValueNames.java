package etude.engine.record;

import etude.worker.wire.CodeMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Works out from bytecode the names by which a method's source refers to values, such as {@code grid[i].x}. */
final class ValueNames {
    /** A name with {@link CodeMap#INDEX} for each index, and the instructions that take those indexes. */
    record ValueName(String text, List<AbstractInsnNode> indexers) {
        ValueName then(String more) {
            return new ValueName(text + more, indexers);
        }

        ValueName indexedBy(AbstractInsnNode indexer, String open, String close) {
            return new ValueName(
                    text + open + CodeMap.INDEX + close,
                    Stream.concat(indexers.stream(), Stream.of(indexer)).toList());
        }
    }

    /** Stands for a value that has no name, such as a static method's result. */
    static final ValueName UNNAMED = new ValueName("…", List.of());

    private final ClassNode owner;
    private final MethodNode method;
    private final Map<AbstractInsnNode, Integer> positions = new HashMap<>();
    private final Frame<SourceValue>[] frames;

    /** It must be made before the method is changed. */
    ValueNames(ClassNode owner, MethodNode method) {
        this.owner = owner;
        this.method = method;
        method.instructions.forEach(instruction -> positions.put(instruction, positions.size()));
        try {
            frames = new Analyzer<>(new SourceInterpreter(Opcodes.ASM9) {
                        /** A duplicate is still the value that was loaded. */
                        @Override
                        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
                            return instruction instanceof VarInsnNode ? super.copyOperation(instruction, value) : value;
                        }
                    })
                    .analyze(owner.name, method);
        } catch (AnalyzerException e) {
            throw new IllegalStateException(e);
        }
    }

    int positionOf(AbstractInsnNode instruction) {
        return Objects.requireNonNull(positions.get(instruction));
    }

    boolean isInScope(LocalVariableNode local, AbstractInsnNode instruction) {
        return positionOf(local.start) <= positionOf(instruction) && positionOf(instruction) < positionOf(local.end);
    }

    /** The variable in a slot; its scope starts only after its first write. */
    Optional<LocalVariableNode> localAt(int slot, AbstractInsnNode instruction) {
        return method.localVariables.stream()
                .filter(local -> local.index == slot
                        && (isInScope(local, instruction) || positionOf(local.start) == positionOf(instruction) + 1))
                .findFirst();
    }

    /** What made an instruction's operand, counted from the top of the stack; empty if several paths did. */
    Optional<AbstractInsnNode> producer(AbstractInsnNode instruction, int fromTop) {
        Frame<SourceValue> frame = frames[positionOf(instruction)];
        Set<AbstractInsnNode> sources =
                frame == null ? Set.of() : frame.getStack(frame.getStackSize() - 1 - fromTop).insns;
        return sources.size() == 1 ? sources.stream().findFirst() : Optional.empty();
    }

    /** Whether an operand is still being made: an array's initialiser, or the builder behind a {@code +} of strings. */
    boolean isUnderConstruction(AbstractInsnNode instruction, int fromTop) {
        AbstractInsnNode source = producer(instruction, fromTop).orElse(null);
        while (source instanceof MethodInsnNode call
                && call.name.equals("append")
                && call.getOpcode() != Opcodes.INVOKESTATIC) {
            source = producer(call, Type.getArgumentCount(call.desc)).orElse(null);
        }
        return source != null
                && List.of(Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.ANEWARRAY).contains(source.getOpcode());
    }

    Optional<ValueName> ofOperand(AbstractInsnNode instruction, int fromTop) {
        return producer(instruction, fromTop).flatMap(this::of);
    }

    /** The name of the value that an instruction pushes. */
    Optional<ValueName> of(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof VarInsnNode load) {
            return localAt(load.var, load).map(local -> new ValueName(local.name, List.of()));
        } else if (instruction instanceof FieldInsnNode field) {
            return ofField(field, 0);
        } else if (ElementAccess.isRead(instruction)) {
            return ofOperand(instruction, 1).map(array -> array.indexedBy(instruction, "[", "]"));
        } else if (opcode == Opcodes.CHECKCAST) {
            return ofOperand(instruction, 0);
        } else if (instruction instanceof MethodInsnNode call && opcode != Opcodes.INVOKESTATIC) {
            int arguments = Type.getArgumentCount(call.desc);
            return ofOperand(call, arguments)
                    .map(target -> call.name.equals("append")
                            ? target
                            : call.desc.startsWith("(I)")
                                    ? target.indexedBy(call, "." + call.name + "(", ")")
                                    : target.then("." + call.name + (arguments == 0 ? "()" : "(…)")));
        }
        return Optional.empty();
    }

    /** {@code this}, or a static field's class, is named only where the source must name it too. */
    Optional<ValueName> ofField(FieldInsnNode field, int holderFromTop) {
        String name = field.name.replace("val$", "");
        boolean hidden =
                method.localVariables.stream().anyMatch(local -> local.name.equals(name) && isInScope(local, field));
        if (field.getOpcode() == Opcodes.GETSTATIC || field.getOpcode() == Opcodes.PUTSTATIC) {
            boolean isInReach = owner.name.equals(field.owner)
                    || (owner.name.startsWith(field.owner + "$")
                            && owner.fields.stream().noneMatch(own -> own.name.equals(name)));
            String prefix = isInReach && !hidden ? "" : field.owner.replaceAll(".*[/$][0-9]*", "") + ".";
            return Optional.of(new ValueName(prefix + name, List.of()));
        }
        return ofOperand(field, holderFromTop)
                .map(holder -> name.startsWith("this$")
                        ? holder
                        : holder.text.equals("this") && !hidden
                                ? new ValueName(name, List.of())
                                : holder.then("." + name));
    }

    /** The variables in an operand that is plain arithmetic. */
    Stream<String> variablesIn(AbstractInsnNode instruction, int fromTop) {
        return producer(instruction, fromTop).stream().flatMap(source -> {
            int opcode = source.getOpcode();
            if (List.of(Opcodes.IADD, Opcodes.ISUB, Opcodes.IDIV, Opcodes.ISHR, Opcodes.IUSHR)
                    .contains(opcode)) {
                return Stream.concat(variablesIn(source, 1), variablesIn(source, 0));
            }
            return opcode == Opcodes.ILOAD || source instanceof FieldInsnNode
                    ? of(source).map(ValueName::text).stream()
                    : Stream.empty();
        });
    }
}
