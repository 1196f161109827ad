/** What users hand in as zips: a class, one person's work, or a problem. */
@NullMarked
package etude.handin;

import org.jspecify.annotations.NullMarked;
