/** Where each kind of package keeps its tests, limits, checker and points. */
@NullMarked
package etude.problem.folder.layout;

import org.jspecify.annotations.NullMarked;
