/** The only code that runs in the learner's JVM, and the packets that reach it. It uses the JDK alone. */
@NullMarked
package etude.worker;

import org.jspecify.annotations.NullMarked;
