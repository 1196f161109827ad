package etude.worker.wire;

import java.util.List;

/**
 * What became of a run or a cell.
 *
 * @param code the exit status, or the id of the unresolved method
 * @param thrown the exception, or where the code was when it was stopped
 * @param spent whether the worker is unfit for more
 * @param details the fields of a {@link Usage} after a run, and of a {@link Sketch} after a cell with a value
 */
public record Report(Ending ending, int code, Thrown thrown, boolean spent, List<?> details) {
    public static Report lost(Ending ending, int code) {
        return new Report(ending, code, Thrown.NONE, true, List.of());
    }

    public Report with(List<?> moreDetails) {
        return new Report(ending, code, thrown, spent, moreDetails);
    }

    public Packet packet() {
        return Packet.of(Packet.Kind.REPORT, ending.name(), code, thrown.fields(), spent ? 1 : 0, details);
    }

    public static Report from(List<?> fields) {
        return new Report(
                Ending.valueOf((String) fields.get(0)),
                (Integer) fields.get(1),
                Thrown.from((List<?>) fields.get(2)),
                fields.get(3).equals(1),
                (List<?>) fields.get(4));
    }
}
