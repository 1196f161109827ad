/** Problems whose tests come from a folder's own solution and generator, the practice problems among them. */
@NullMarked
package etude.generated;

import org.jspecify.annotations.NullMarked;
