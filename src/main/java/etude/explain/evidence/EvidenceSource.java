package etude.explain.evidence;

import java.util.Optional;

/** One kind of evidence for a mistake. */
public interface EvidenceSource {

    /** Empty unless the runs show it: silence is better than a false cause. */
    Optional<Finding> find(Investigation attempt);
}
