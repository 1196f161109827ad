/** Reading a package's files as people have them. Every failure is a BadInput that names the file. */
@NullMarked
package etude.problem.folder.files;

import org.jspecify.annotations.NullMarked;
