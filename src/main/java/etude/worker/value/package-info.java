/** Looking at the learner's values without running any of the learner's code. */
@NullMarked
package etude.worker.value;

import org.jspecify.annotations.NullMarked;
