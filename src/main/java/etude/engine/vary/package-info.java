/** Small edits of the learner's text, and compiling many of them at once. */
@NullMarked
package etude.engine.vary;

import org.jspecify.annotations.NullMarked;
