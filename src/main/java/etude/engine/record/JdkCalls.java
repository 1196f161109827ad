package etude.engine.record;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** What calls into the JDK do to arrays and collections. The JDK gets no probes, so this is known only by their names. */
public final class JdkCalls {
    private static final Pattern CONTAINERS = Pattern.compile(
            "java/util/(concurrent/(atomic/)?)?(\\w*(List|Set|Map|Queue|Deque|Iterator|Collection)|\\w*Map\\$\\w*Entry|Collections|Arrays"
                    + "|Stack|Vector|Hashtable|Atomic\\w+)|java/lang/(StringBuilder|StringBuffer)");
    private static final Pattern RESIZERS =
            Pattern.compile("(add|remove|poll|offer|retain|insert|append|delete).*|push|pop|take|clear");
    private static final Pattern OTHER_CHANGERS = Pattern.compile(
            "(put|compute|replace|set|parallel(?!Stream)|increment|decrement|getAnd|compareAnd|update|accumulate).*"
                    + "|sort|merge|fill|reverse|swap|shuffle|rotate|flip|copy|and|andNot|or|xor");

    /** These write into the one array among their arguments. */
    private static final Pattern FILLERS = Pattern.compile(
            "java/(io/\\w+\\.(read|readFully|readNBytes)|lang/String\\w*\\.getChars|util/\\w+\\.(toArray|nextBytes))");

    private static final Pattern VIEWS = Pattern.compile(
            "\\w*[iI]terator|values|asList|reversed|(key|entry|navigableKey|descendingKey)Set|(sub|head|tail|descending)(List|Set|Map)");

    private JdkCalls() {}

    /**
     * The operand that the call may change, counted from the top of the stack. A class of the learner's counts too,
     * since it may extend a collection.
     */
    public static OptionalInt changedOperand(MethodInsnNode call) {
        Type[] arguments = Type.getArgumentTypes(call.desc);
        boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
        if (call.owner.equals("java/lang/System") && call.name.equals("arraycopy")) {
            return OptionalInt.of(2);
        } else if (FILLERS.matcher(call.owner + "." + call.name).matches()) {
            for (int i = 0; i < arguments.length; i++) {
                if (arguments[i].getSort() == Type.ARRAY) {
                    return OptionalInt.of(arguments.length - 1 - i);
                }
            }
        }
        boolean mayBeContainer = isContainer(call.owner) || (!isStatic && !isJdk(call.owner));
        boolean changes = RESIZERS.matcher(call.name).matches()
                || OTHER_CHANGERS.matcher(call.name).matches();
        int target = isStatic ? arguments.length - 1 : arguments.length;
        return mayBeContainer && changes && target >= 0 ? OptionalInt.of(target) : OptionalInt.empty();
    }

    /** Whether a container that keeps its size through the call has not changed. */
    static boolean onlyResizes(MethodInsnNode call) {
        return RESIZERS.matcher(call.name).matches() && !call.owner.matches(".*(Atomic\\w+|BitSet)");
    }

    /** Whether a change to its result is a change to the container that it came from. */
    static boolean returnsView(MethodInsnNode call, boolean withEntries) {
        return isContainer(call.owner)
                && (call.getOpcode() != Opcodes.INVOKESTATIC || call.name.equals("asList"))
                && (VIEWS.matcher(call.name).matches() || (withEntries && call.name.equals("next")));
    }

    public static boolean isContainer(String owner) {
        return CONTAINERS.matcher(owner).matches();
    }

    /** The type of an array counts, for its {@code clone}. */
    public static boolean isJdk(String owner) {
        return owner.matches("(\\[|java/|javax/|jdk/|sun/).*");
    }
}
