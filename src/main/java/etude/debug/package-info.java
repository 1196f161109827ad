/** Moving through a recorded run of the learner's own program. */
@NullMarked
package etude.debug;

import org.jspecify.annotations.NullMarked;
