/** Evidence that a whole program reads or prints in a way that the judge does not expect. */
@NullMarked
package etude.explain.io;

import org.jspecify.annotations.NullMarked;
