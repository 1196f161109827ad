/** Compiling, rewriting and running the learner's Java. */
@NullMarked
package etude.engine;

import org.jspecify.annotations.NullMarked;
