/** Makes a program report its steps to the recorder. A probe is the few instructions that call one of its hooks. */
@NullMarked
package etude.engine.record;

import org.jspecify.annotations.NullMarked;
