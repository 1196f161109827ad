/** Finds the programs among the files of a folder, and which files each of them uses. */
@NullMarked
package etude.engine.project;

import org.jspecify.annotations.NullMarked;
