/** Compiles an expression that was typed at a step of a recorded run, and refuses one that could change the run. */
@NullMarked
package etude.engine.expression;

import org.jspecify.annotations.NullMarked;
