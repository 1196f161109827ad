/** The process around a command: its streams, its terminal, and what must be undone when it ends. */
@NullMarked
package etude.cli.process;

import org.jspecify.annotations.NullMarked;
