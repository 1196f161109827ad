/** Finding the wrong line, from the learner's own code and from tests. It knows no problem. */
@NullMarked
package etude.locate;

import org.jspecify.annotations.NullMarked;
