/** Rewrites of the learner's bytecode. Each is one {@link etude.engine.rewrite.Instrumentation}. */
@NullMarked
package etude.engine.rewrite;

import org.jspecify.annotations.NullMarked;
