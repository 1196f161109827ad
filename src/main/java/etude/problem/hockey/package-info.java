/** Croatian Hockey: a greedy schedule for six places on the field. */
@NullMarked
package etude.problem.hockey;

import org.jspecify.annotations.NullMarked;
