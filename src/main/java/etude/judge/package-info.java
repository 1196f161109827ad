/** Hidden tests and verdicts, and what the failure analysis adds: a small failing input and the mistake by name. */
@NullMarked
package etude.judge;

import org.jspecify.annotations.NullMarked;
