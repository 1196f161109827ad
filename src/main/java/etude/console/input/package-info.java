/** Terminals and pipes as devices: how keystrokes, pastes and lines become entries. */
@NullMarked
package etude.console.input;

import org.jspecify.annotations.NullMarked;
