/** The kinds of evidence for a mistake, each a class behind {@link etude.explain.evidence.EvidenceSource}. */
@NullMarked
package etude.explain.evidence;

import org.jspecify.annotations.NullMarked;
