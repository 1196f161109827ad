/** What {@code --json} prints, as records. Their names and their order are a contract with users' scripts. */
@NullMarked
package etude.cli.json;

import org.jspecify.annotations.NullMarked;
