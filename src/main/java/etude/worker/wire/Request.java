package etude.worker.wire;

import java.util.List;
import java.util.Optional;

/** What the console asks of a worker. */
public sealed interface Request {
    record ClassFile(String name, byte[] bytes) {}

    /** The code for the runs that follow; {@code usesFiles} is false only if it cannot reach any. */
    record LoadSubmission(
            List<ClassFile> classes, String entryClass, String entryMethod, boolean usesFiles, boolean restartable)
            implements Request {
        /** The method that resets the static fields of a {@code restartable} entry class, which is kept from run to run. No method in Java can have this name. */
        public static final String RESTART = "re-start";
    }

    /**
     * One run of the submission. It is answered by a report.
     *
     * @param input standard input, unless it is in the scratch folder
     * @param arguments those of an exercise method; none for a program
     * @param commandLine the arguments of a program's main
     */
    record RunSubmission(Optional<byte[]> input, List<Object> arguments, List<String> commandLine, RunSettings settings)
            implements Request {}

    record DefineClasses(List<ClassFile> classes) implements Request {}

    /** Gives loaded classes new code, all or none. Answered by a report, which says that it threw if the JVM refused. */
    record RedefineClasses(List<ClassFile> classes) implements Request {}

    /** Answered by any printed text, then a report. */
    record InvokeCell(String className, String method) implements Request {}

    /** Answered by a report. */
    record ReadVariable(String className, String field) implements Request {}

    record AssignVariable(String className, String field, Object value) implements Request {}

    record StopCode() implements Request {}
}
