package etude.worker.wire;

import java.util.List;

/** What the numbers in a recorded program's hooks stand for. */
public record CodeMap(List<MappedMethod> methods, List<Site> sites) {
    /** Stands in a site's name for an index that is known only at run time. */
    public static final String INDEX = "\0";

    /** The name of a method that is the body of a lambda. */
    public static final String LAMBDA = "lambda";

    /**
     * One recorded method.
     *
     * @param owner the internal name of its class
     * @param slots the size of a call's frame: its locals, then its indexes and loops
     */
    public record MappedMethod(String name, String owner, List<Local> locals, int slots, List<Indexing> pointers) {}

    /** A variable that the method uses as an index into an array. */
    public record Indexing(String array, String variable) {}

    /** {@code type} is a JVM descriptor, and {@code declaredOn} the lines whose writes bring it into scope. */
    public record Local(String name, String type, List<Integer> declaredOn) {}

    /**
     * One hooked place.
     *
     * @param name that of what is written or read there, as the line has it
     * @param slots at the start of a line, the locals in scope; elsewhere, the slots of the indexes in the name
     */
    public record Site(int method, int line, String name, String type, int[] slots) {
        public boolean startsLine() {
            return type.isEmpty();
        }
    }
}
