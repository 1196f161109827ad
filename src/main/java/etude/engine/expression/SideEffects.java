package etude.engine.expression;

import etude.engine.record.JdkCalls;
import etude.engine.rewrite.ReadWatch;
import etude.text.Message;
import etude.worker.wire.ExpressionCall;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Finds what an expression, or any of the learner's methods that it can reach, may change. What the JDK calls back,
 * such as a comparator, is not seen here; the run's hash tells if that has changed anything.
 */
final class SideEffects {
    /** No method of these changes anything that a program can see. */
    private static final Pattern HARMLESS = Pattern.compile(
            "java/lang/(Math\\.(?!random).*|(String|Integer|Long|Short|Byte|Double|Float|Boolean|Character|Number|CharSequence"
                    + "|Comparable|Iterable|Enum|Record|\\w*Exception|\\w*Error)\\..*|Object\\.(<init>|equals|hashCode|toString|getClass|clone)"
                    + "|Class\\.get(Simple)?Name|System\\.lineSeparator)|java/math/.*|\\[.*|java/awt/Point\\.(<init>|get.*|distance.*)"
                    + "|java/util/(Objects|Optional\\w*|Comparator|function/\\w+|stream/Collectors|regex/Pattern)\\..*"
                    + "|java/util/\\w+Statistics\\.get.*");

    /** Each call of these uses up the object that it is made on. */
    private static final Pattern ONE_WAY = Pattern.compile("java/util/(stream/\\w+|\\w*Iterator)");

    private final Map<String, ClassNode> classes;
    private final Set<MethodNode> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<AbstractInsnNode> visitedLambdas = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The classes are the whole program's, by their internal names. */
    SideEffects(Map<String, ClassNode> classes) {
        this.classes = classes;
    }

    /** The first effect, as the rest of a sentence that starts with "it". */
    Optional<Message> of(ClassNode expression) {
        return expression.methods.stream()
                .filter(method -> method.name.equals(ExpressionCall.METHOD))
                .findFirst()
                .flatMap(method -> assignedParameter(method).or(() -> ofMethod(expression, method)));
    }

    /** The parameters stand for the line's own locals. */
    private static Optional<Message> assignedParameter(MethodNode method) {
        int parameterSlots = Type.getArgumentsAndReturnSizes(method.desc) >> 2;
        for (AbstractInsnNode instruction : method.instructions) {
            int slot = instruction instanceof IincInsnNode increment
                    ? increment.var
                    : instruction instanceof VarInsnNode store && store.getOpcode() >= Opcodes.ISTORE
                            ? store.var
                            : parameterSlots;
            if (slot < parameterSlots) {
                return method.localVariables.stream()
                        .filter(local -> local.index == slot)
                        .findFirst()
                        .map(local -> Message.of("debug.effect-assigns", local.name));
            }
        }
        return Optional.empty();
    }

    private Optional<Message> ofMethod(ClassNode owner, MethodNode method) {
        if (!visited.add(method) || method.instructions.size() == 0) {
            return Optional.empty();
        }
        NewValues values = new NewValues(owner, method);
        return first(Stream.of(method.instructions.toArray())
                .map(instruction -> ofInstruction(instruction, fromTop -> values.isNew(instruction, fromTop))));
    }

    private static Optional<Message> first(Stream<Optional<Message>> effects) {
        return effects.flatMap(Optional::stream).findFirst();
    }

    private Optional<Message> ofInstruction(AbstractInsnNode instruction, IntPredicate isNew) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof FieldInsnNode field
                && (opcode == Opcodes.PUTSTATIC || (opcode == Opcodes.PUTFIELD && !isNew.test(1)))) {
            return Optional.of(Message.of("debug.effect-assigns", field.name));
        } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE && !isNew.test(2)) {
            return Optional.of(Message.of("debug.effect-element"));
        } else if (instruction instanceof MethodInsnNode call) {
            return ofCall(call, isNew);
        }
        return instruction instanceof InvokeDynamicInsnNode lambda ? ofLambda(lambda) : Optional.empty();
    }

    private Optional<Message> ofLambda(InvokeDynamicInsnNode lambda) {
        return first(Stream.of(lambda.bsmArgs)
                .map(argument -> argument instanceof Handle target && target.getTag() >= Opcodes.H_INVOKEVIRTUAL
                        ? ofCall(
                                new MethodInsnNode(
                                        target.getTag() == Opcodes.H_INVOKESTATIC
                                                ? Opcodes.INVOKESTATIC
                                                : Opcodes.INVOKEVIRTUAL,
                                        target.getOwner(),
                                        target.getName(),
                                        target.getDesc()),
                                fromTop -> false)
                        : Optional.empty()));
    }

    private Optional<Message> ofCall(MethodInsnNode call, IntPredicate isNew) {
        String declaring = call.owner;
        while (classes.containsKey(declaring)
                && methodsLike(call, declaring).findAny().isEmpty()) {
            declaring = typeNamed(declaring).superName;
        }
        if (call.owner.startsWith("etude/worker/")) {
            return Optional.empty();
        }
        // A method that no superclass has comes from an interface, and so is among those of related classes.
        boolean isFromInterface = classes.containsKey(call.owner) && declaring.equals("java/lang/Object");
        Optional<Message> inJdk = JdkCalls.isJdk(declaring) && !isFromInterface
                ? ofJdkCall(new MethodInsnNode(call.getOpcode(), declaring, call.name, call.desc), isNew)
                : Optional.empty();
        return inJdk.or(() -> ofOwnMethods(call)).or(() -> call.itf ? ofLambdasFor(call) : Optional.empty());
    }

    private ClassNode typeNamed(String name) {
        return Optional.ofNullable(classes.get(name)).orElseThrow();
    }

    private Stream<MethodNode> methodsLike(MethodInsnNode call, String type) {
        return typeNamed(type).methods.stream()
                .filter(method -> method.name.equals(call.name) && method.desc.equals(call.desc));
    }

    /** Every method of the learner's that the call may reach, whatever class its object turns out to have. */
    private Optional<Message> ofOwnMethods(MethodInsnNode call) {
        boolean isOverridable = !call.name.equals("<init>") && !call.owner.equals("java/lang/Object");
        boolean isNamed = !call.name.startsWith("lambda$");
        return first(classes.values().stream()
                        .filter(type -> type.name.equals(call.owner)
                                || (isOverridable
                                        && (isSubtype(type.name, call.owner) || isSubtype(call.owner, type.name))))
                        .flatMap(type -> methodsLike(call, type.name).map(method -> ofMethod(type, method))))
                .map(effect -> isNamed ? Message.of("debug.effect-calls", nameOf(call), effect) : effect);
    }

    private Optional<Message> ofLambdasFor(MethodInsnNode call) {
        return first(classes.values().stream()
                .flatMap(type -> type.methods.stream())
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .map(instruction -> instruction instanceof InvokeDynamicInsnNode lambda
                                && lambda.name.equals(call.name)
                                && isSubtype(Type.getReturnType(lambda.desc).getInternalName(), call.owner)
                                && visitedLambdas.add(lambda)
                        ? ofLambda(lambda)
                        : Optional.empty()));
    }

    private boolean isSubtype(String type, String other) {
        ClassNode node = classes.get(type);
        return type.equals(other)
                || (node != null
                        && Stream.concat(Stream.of(node.superName), node.interfaces.stream())
                                .anyMatch(parent -> isSubtype(parent, other)));
    }

    private static Optional<Message> ofJdkCall(MethodInsnNode call, IntPredicate isNew) {
        Optional<ReadWatch.Kind> io = ReadWatch.kindOf(call);
        if (io.isPresent()) {
            return Optional.of(
                    Message.of(io.get() == ReadWatch.Kind.PRINT ? "debug.effect-prints" : "debug.effect-reads"));
        }
        OptionalInt changed = JdkCalls.changedOperand(call);
        boolean isOneWay = ONE_WAY.matcher(call.owner).matches();
        if (changed.isPresent() && JdkCalls.isContainer(call.owner)) {
            return isNew.test(changed.getAsInt()) && !isOneWay
                    ? Optional.empty()
                    : Optional.of(Message.of("debug.effect-changes", call.name));
        }
        boolean isHarmless = changed.isPresent()
                ? isNew.test(changed.getAsInt())
                : isOneWay
                        ? call.getOpcode() == Opcodes.INVOKESTATIC
                                || call.name.equals("hasNext")
                                || isNew.test(Type.getArgumentCount(call.desc))
                        : JdkCalls.isContainer(call.owner)
                                || HARMLESS.matcher(call.owner + "." + call.name)
                                        .matches();
        return isHarmless ? Optional.empty() : Optional.of(Message.of("debug.effect-unknown", nameOf(call)));
    }

    private static String nameOf(MethodInsnNode call) {
        String type = call.owner.replaceAll(".*[/$][0-9]*", "");
        return call.name.equals("<init>") ? "new " + type : (JdkCalls.isJdk(call.owner) ? type + "." : "") + call.name;
    }
}
