/** What an edit is, and what a kind of edit may ask about the place that it edits. */
@NullMarked
package etude.engine.vary.edit;

import org.jspecify.annotations.NullMarked;
