package etude.engine.record;

import etude.engine.rewrite.ReadWatch;
import etude.worker.record.ContainerHooks;
import etude.worker.record.FlowHooks;
import etude.worker.record.InputHooks;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Reports the calls into the JDK that change a collection, read, print or start a thread.
 *
 * <pre>
 * before: all.add(in.next());
 * after:  String word = in.next(); tookWord(in); mayChange(all, frame); all.add(word); mayHaveChanged(frame, SITE);
 * </pre>
 */
final class CallProbes {
    private static final String THREAD = "java/lang/Thread";

    private final ProbedMethod method;
    private final boolean changesContainers;
    private final boolean changesEntries;

    CallProbes(ProbedMethod method) {
        this.method = method;
        List<MethodInsnNode> changes = method.original.stream()
                .flatMap(instruction -> instruction instanceof MethodInsnNode call
                                && changedOperand(call).isPresent()
                        ? Stream.of(call)
                        : Stream.empty())
                .toList();
        changesContainers = !changes.isEmpty();
        changesEntries = changes.stream().anyMatch(call -> call.name.equals("setValue"));
    }

    private OptionalInt changedOperand(MethodInsnNode call) {
        return JdkCalls.changedOperand(call).stream()
                .filter(operand -> !method.names.isUnderConstruction(call, operand))
                .findFirst();
    }

    void insertAt(AbstractInsnNode instruction, int line) {
        if (!(instruction instanceof MethodInsnNode call)) {
            return;
        }
        OptionalInt changed = changedOperand(call);
        if (changed.isPresent()) {
            change(call, changed.getAsInt(), line);
        }
        ReadWatch.kindOf(call).ifPresent(kind -> inputOrOutput(call, kind));
        if (changesContainers && JdkCalls.returnsView(call, changesEntries)) {
            // That of Arrays.asList is its one argument.
            int source = call.getOpcode() == Opcodes.INVOKESTATIC ? 0 : Type.getArgumentCount(call.desc);
            method.before(call, method.code().keepOperand(call, source));
            method.after(call, method.code().op(Opcodes.DUP).loadKeptOperand().call(ContainerHooks.class, "viewMade"));
        } else if (call.owner.equals(THREAD) && call.name.equals("start")) {
            passReceiver(call, method.code(), FlowHooks.class, "threadStarted");
        } else if (call.owner.equals(THREAD) && call.name.equals("<init>") && call.desc.endsWith("J)V")) {
            method.before(call, method.code().call(FlowHooks.class, "stackSize"));
        }
    }

    private void change(MethodInsnNode call, int target, int line) {
        int site =
                method.addSite(line, method.names.ofOperand(call, target).orElse(ValueNames.UNNAMED), HookCode.OBJECT);
        method.before(
                call,
                method.code()
                        .keepOperand(call, target)
                        .loadKeptOperand()
                        .callWithFrame(ContainerHooks.class, "mayChange"));
        method.after(
                call,
                method.code()
                        .callWithFrame(
                                ContainerHooks.class, "mayHaveChanged", site, JdkCalls.onlyResizes(call) ? 1 : 0));
    }

    private void inputOrOutput(MethodInsnNode call, ReadWatch.Kind kind) {
        if (kind == ReadWatch.Kind.PRINT) {
            method.before(call, method.code().callWithFrame(FlowHooks.class, "prints"));
        } else if (ReadWatch.opensText(call)) {
            method.after(call, method.code().op(Opcodes.DUP).call(InputHooks.class, "scansText"));
        } else if (call.getOpcode() != Opcodes.INVOKESTATIC) {
            input(call, kind);
        }
    }

    private void input(MethodInsnNode call, ReadWatch.Kind kind) {
        if (kind == ReadWatch.Kind.WORD) {
            passReceiver(call, method.code(), InputHooks.class, "tookWord");
        } else if (kind == ReadWatch.Kind.LINE) {
            passReceiver(call, method.code().op(Opcodes.DUP), InputHooks.class, "tookLine");
        } else if (kind == ReadWatch.Kind.BYTES && call.name.equals("read") && call.desc.equals("()I")) {
            passReceiver(call, method.code().op(Opcodes.DUP), InputHooks.class, "tookByte");
        } else if (kind == ReadWatch.Kind.BYTES && call.name.matches("read.*|lines|tokens")) {
            passReceiver(call, method.code(), InputHooks.class, "tookBlock");
        }
    }

    /** After the call, passes its receiver to a hook, behind whatever {@code arguments} pushes. */
    private void passReceiver(MethodInsnNode call, HookCode arguments, Class<?> hooks, String hook) {
        method.before(call, method.code().keepOperand(call, Type.getArgumentCount(call.desc)));
        method.after(call, arguments.loadKeptOperand().call(hooks, hook));
    }
}
