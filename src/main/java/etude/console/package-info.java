/** The interactive loop and its commands. */
@NullMarked
package etude.console;

import org.jspecify.annotations.NullMarked;
