/** How a trap or a slip is looked for in a program's tree, and what is found. */
@NullMarked
package etude.explain.site;

import org.jspecify.annotations.NullMarked;
