/** The command line. */
@NullMarked
package etude.cli;

import org.jspecify.annotations.NullMarked;
