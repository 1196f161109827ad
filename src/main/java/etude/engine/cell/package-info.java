/** The notebook's cells: JShell, and the long-lived worker in which they run. */
@NullMarked
package etude.engine.cell;

import org.jspecify.annotations.NullMarked;
