/** Hypercheckers: counting the scores that three cards can show, with two pointers. */
@NullMarked
package etude.problem.hypercheckers;

import org.jspecify.annotations.NullMarked;
