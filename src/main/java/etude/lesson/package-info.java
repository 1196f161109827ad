/** Markdown to lessons and steps. The format is described in docs/lessons.md. */
@NullMarked
package etude.lesson;

import org.jspecify.annotations.NullMarked;
