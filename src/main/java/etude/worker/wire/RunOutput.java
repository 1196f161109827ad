package etude.worker.wire;

import java.util.Optional;

/** What a run printed, and what its method returned. One that is empty is in its file in the scratch folder. */
public record RunOutput(Optional<byte[]> printed, Optional<byte[]> returned) {
    public static final RunOutput IN_FILES = new RunOutput(Optional.empty(), Optional.empty());
}
