/** Explains a failed check from evidence: a telling input, and the mistake behind it. */
@NullMarked
package etude.explain;

import org.jspecify.annotations.NullMarked;
