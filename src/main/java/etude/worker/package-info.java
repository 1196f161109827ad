/** The only code that runs in the learner's JVM. It uses the JDK alone. */
@NullMarked
package etude.worker;

import org.jspecify.annotations.NullMarked;
