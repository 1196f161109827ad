/** The compiler's errors, at the learner's own lines and in plain words. */
@NullMarked
package etude.engine.diagnostic;

import org.jspecify.annotations.NullMarked;
