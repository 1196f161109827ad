/** Marking a class: finding each pupil's program, and judging them all. */
@NullMarked
package etude.grade;

import org.jspecify.annotations.NullMarked;
