/** The steps of the learner's own program, as styled lines. */
@NullMarked
package etude.view.step;

import org.jspecify.annotations.NullMarked;
