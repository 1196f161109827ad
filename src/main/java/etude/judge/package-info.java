/** Gives verdicts: runs the hidden tests and scores them. */
@NullMarked
package etude.judge;

import org.jspecify.annotations.NullMarked;
