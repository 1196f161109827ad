/** Hidden tests and verdicts, and what a coach adds: a small failing input and the mistake by name. */
@NullMarked
package etude.judge;

import org.jspecify.annotations.NullMarked;
