/** Recording a run step by step, inside the learner's JVM. None of it calls the learner's methods. */
@NullMarked
package etude.worker.record;

import org.jspecify.annotations.NullMarked;
