/** JShell, and starting, limiting and killing the workers in which the learner's Java runs. */
@NullMarked
package etude.engine;

import org.jspecify.annotations.NullMarked;
