/** Checking an output by a package's rules: a comparison, or the package's own program. */
@NullMarked
package etude.problem.folder.check;

import org.jspecify.annotations.NullMarked;
