/** The kinds of edit that borrow an expression or a statement from a model solution. */
@NullMarked
package etude.engine.vary.model;

import org.jspecify.annotations.NullMarked;
