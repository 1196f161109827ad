/** Figures, prose and verdicts as styled lines of a given width. */
@NullMarked
package etude.view;

import org.jspecify.annotations.NullMarked;
