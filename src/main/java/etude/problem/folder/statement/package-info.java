/** A package's statement as plain text. */
@NullMarked
package etude.problem.folder.statement;

import org.jspecify.annotations.NullMarked;
