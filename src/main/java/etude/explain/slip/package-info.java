/** Beginners' slips in loops and branches. Each is right code elsewhere, so only its mend can prove it. */
@NullMarked
package etude.explain.slip;

import org.jspecify.annotations.NullMarked;
