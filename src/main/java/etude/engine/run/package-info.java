/** Starting, feeding and killing the workers in which the learner's Java runs. */
@NullMarked
package etude.engine.run;

import org.jspecify.annotations.NullMarked;
