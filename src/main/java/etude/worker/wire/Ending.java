package etude.worker.wire;

/** How a piece of the learner's code came to an end. */
public enum Ending {
    RETURNED,
    /** It called {@code System.exit} or {@code halt}. */
    EXITED,
    THREW,
    /** A cell called a method that JShell could not compile yet. */
    UNRESOLVED,
    OUT_OF_TIME,
    /** Its time ran out while it slept or waited. */
    IDLE,
    OUT_OF_MEMORY,
    FLOODED,
    STOPPED,
    /** An edited program reached for a file, a process or the network. */
    FORBIDDEN,
    /** The worker's process ended or stopped answering. */
    DIED
}
