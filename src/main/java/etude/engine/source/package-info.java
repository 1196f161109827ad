/** The learner's Java as text: its tokens, its top-level members and its positions. It answers at once, without a compiler. */
@NullMarked
package etude.engine.source;

import org.jspecify.annotations.NullMarked;
