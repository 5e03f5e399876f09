/** Starts the JVMs of a partitioned model on this machine. */
@NullMarked
package horizon.cli.partition;

import org.jspecify.annotations.NullMarked;
