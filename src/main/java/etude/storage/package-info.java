/** Cells, progress and transcripts on disk. The formats are described in docs/progress.md. */
@NullMarked
package etude.storage;

import org.jspecify.annotations.NullMarked;
