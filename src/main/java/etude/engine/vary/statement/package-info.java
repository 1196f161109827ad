/** The kinds of edit that drop, add, move or change a statement. */
@NullMarked
package etude.engine.vary.statement;

import org.jspecify.annotations.NullMarked;
