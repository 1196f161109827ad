/** What passes between the console and a worker: plain values, and their encoding. */
@NullMarked
package etude.worker.wire;

import org.jspecify.annotations.NullMarked;
