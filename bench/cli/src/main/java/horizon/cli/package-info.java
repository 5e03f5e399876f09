/** The {@code horizon} command: its entry point and the syntax of each subcommand. */
@NullMarked
package horizon.cli;

import org.jspecify.annotations.NullMarked;
