/** A submission's text to bytecode, or to errors at the learner's own lines. */
@NullMarked
package etude.engine.compile;

import org.jspecify.annotations.NullMarked;
