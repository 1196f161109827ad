package etude.worker.wire;

import java.util.List;

/**
 * One run of a submission, whose input is already in the scratch folder.
 *
 * @param arguments those of an exercise method; none for a program
 * @param commandLine the arguments of a program's main
 * @param maxSteps a limit on loop turns and calls, for ending an endless loop early
 * @param mendedSite the overflow site that gives the nearest int instead of wrapping, or -1
 */
public record RunRequest(
        List<Object> arguments, List<String> commandLine, int limitMillis, long maxSteps, int mendedSite) {
    public Packet packet() {
        return Packet.of(Packet.Kind.RUN, arguments, limitMillis, maxSteps, mendedSite, commandLine);
    }

    public static RunRequest from(List<?> fields) {
        return new RunRequest(
                Packet.listOf(Object.class, fields.get(0)),
                Packet.listOf(String.class, fields.get(4)),
                (Integer) fields.get(1),
                (Long) fields.get(2),
                (Integer) fields.get(3));
    }
}
