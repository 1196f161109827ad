/** Users' bytes as text, numbers with their positions, and the English and Russian messages. */
@NullMarked
package etude.text;

import org.jspecify.annotations.NullMarked;
