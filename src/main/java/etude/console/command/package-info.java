/** The slash commands, a class for each thing that a learner wants to do. */
@NullMarked
package etude.console.command;

import org.jspecify.annotations.NullMarked;
