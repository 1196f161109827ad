/** The kinds of edit that change an expression. */
@NullMarked
package etude.engine.vary.expression;

import org.jspecify.annotations.NullMarked;
