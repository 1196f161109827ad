/** A problem read from a folder. The layouts are described in docs/problem-folders.md. */
@NullMarked
package etude.problem.folder;

import org.jspecify.annotations.NullMarked;
