package etude.worker.wire;

import java.util.List;

/** What the console asks of a worker. */
public sealed interface Request {
    record ClassFile(String name, byte[] bytes) {}

    /** The code for the runs that follow. */
    record LoadSubmission(List<ClassFile> classes, String entryClass, String entryMethod) implements Request {}

    /**
     * One run of the submission, whose input is already in the scratch folder. It is answered by a report.
     *
     * @param arguments those of an exercise method; none for a program
     * @param commandLine the arguments of a program's main
     */
    record RunSubmission(List<Object> arguments, List<String> commandLine, RunSettings settings) implements Request {}

    record DefineClasses(List<ClassFile> classes) implements Request {}

    /** Answered by any printed text, then a report. */
    record InvokeCell(String className, String method) implements Request {}

    /** Answered by a report. */
    record ReadVariable(String className, String field) implements Request {}

    record AssignVariable(String className, String field, Object value) implements Request {}

    record StopCell() implements Request {}
}
