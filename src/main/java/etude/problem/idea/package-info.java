/** Known wrong ideas: wrong solutions that an author wrote, each with a sentence on what it misunderstands. */
@NullMarked
package etude.problem.idea;

import org.jspecify.annotations.NullMarked;
