package etude.locate;

import java.util.Locale;

/** Why a line is named. */
public enum Evidence {
    /** It is changed by a repair that was proved. */
    REPAIR,
    /** A change there makes the answers right, but cannot be offered as a repair. */
    RIGHT_ANSWERS,
    /** The check named a mistake on it. */
    MISTAKE,
    /** It asks for more memory than there is. */
    MEMORY,
    /** A change there mends some failing inputs, and spoils no other. */
    PARTIAL_REPAIR,
    EXCEPTION,
    /** It is the loop that does not end on a small input. */
    ENDLESS_LOOP,
    /** It is where a slow program spends its time. */
    SLOW_LOOP,
    /** It writes the first wrong element of the result, and, if that is a table, a change there mends some input. */
    WRONG_WRITE;

    /** The name in JSON. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
