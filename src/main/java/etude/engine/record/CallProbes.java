package etude.engine.record;

import etude.engine.rewrite.ReadWatch;
import etude.worker.record.FlowHooks;
import etude.worker.record.InputHooks;
import etude.worker.record.WriteHooks;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Reports the calls into the JDK that change a collection, read, print or start a thread.
 *
 * <pre>
 * before: all.add(in.next());
 * after:  String word = in.next(); tookWord(in); mayChange(all); all.add(word); mayHaveChanged(all, frame, SITE);
 * </pre>
 */
final class CallProbes {
    private static final Pattern CHANGERS = Pattern.compile(
            "(add|put|remove|poll|offer|compute|replace|retain|insert|append|delete|set|parallel|increment|decrement).*|push|pop|clear|sort|merge|fill|reverse|swap|shuffle|rotate|flip|arraycopy");
    private static final Pattern CONTAINERS = Pattern.compile(
            "java/util/(concurrent/(atomic/)?)?(\\w*(List|Set|Map|Queue|Deque)|Collections?|Arrays|Stack|Vector|Hashtable|Atomic\\w+)|java/lang/(StringBuilder|System)");

    private final ProbedMethod method;

    CallProbes(ProbedMethod method) {
        this.method = method;
    }

    void insertAt(AbstractInsnNode instruction, int line) {
        if (!(instruction instanceof MethodInsnNode call)) {
            return;
        }
        if (CONTAINERS.matcher(call.owner).matches()
                && CHANGERS.matcher(call.name).matches()
                && (!call.owner.endsWith("System") || call.name.equals("arraycopy"))) {
            change(call, line);
        } else if (call.owner.equals("java/lang/Thread") && call.name.equals("start")) {
            passReceiver(call, method.code(), FlowHooks.class, "threadStarted");
        } else {
            ReadWatch.kindOf(call).ifPresent(kind -> inputOrOutput(call, kind));
        }
    }

    private void change(MethodInsnNode call, int line) {
        int arguments = Type.getArgumentCount(call.desc);
        int target = call.getOpcode() != Opcodes.INVOKESTATIC
                ? arguments
                : call.name.equals("arraycopy") ? 2 : arguments - 1;
        if (target < 0) {
            return;
        }
        method.names.ofOperand(call, target).ifPresent(name -> {
            method.before(
                    call,
                    method.code().keepOperand(call, target).loadKeptOperand().call(WriteHooks.class, "mayChange"));
            int site = method.addSite(line, name, HookCode.OBJECT);
            method.after(call, method.code().loadKeptOperand().callWithFrame(WriteHooks.class, "mayHaveChanged", site));
        });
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
