/** More inputs for a problem that has only a few tests, and what can be known of their answers. */
@NullMarked
package etude.locate.rearranged;

import org.jspecify.annotations.NullMarked;
