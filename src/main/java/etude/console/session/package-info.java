/** The state of one sitting, in parts that commands are given one by one. */
@NullMarked
package etude.console.session;

import org.jspecify.annotations.NullMarked;
