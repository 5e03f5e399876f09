/** Starting a model in a JVM of its own, with or without the agent. */
@NullMarked
package horizon.cli.launch;

import org.jspecify.annotations.NullMarked;
