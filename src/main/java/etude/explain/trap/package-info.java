/** Traps of Java as the tree shows them, each with the change that would mend it. */
@NullMarked
package etude.explain.trap;

import org.jspecify.annotations.NullMarked;
