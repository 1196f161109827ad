/** Showing a lesson's step, with a class for each kind of activity. */
@NullMarked
package etude.console.step;

import org.jspecify.annotations.NullMarked;
