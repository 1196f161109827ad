/** What Étude needs to know of a problem: how to read, solve, trace, check, generate and shrink. Nothing here prints. */
@NullMarked
package etude.problem;

import org.jspecify.annotations.NullMarked;
