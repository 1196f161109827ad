package etude.worker.wire;

import java.util.List;

/**
 * A compiled expression: a class of the program's with one method.
 *
 * @param method the recorded method in whose calls it can be worked out
 * @param locals that method's locals which are the first arguments
 * @param captured the names of the rest, which the method's class has captured from around it
 */
public record ExpressionCall(String className, int method, List<Integer> locals, List<String> captured) {
    /** The end of the class's name. */
    public static final String CLASS = "Expression$";

    public static final String METHOD = "value$";

    /** How javac starts the name of a field that holds a captured local. */
    public static final String CAPTURED = "val$";
}
