/**
 * The units and their handlers, free of any host. Times are whole nanoseconds. To run a {@link
 * horizon.wireless.network.Network}, implement {@link horizon.wireless.network.Scheduler}.
 */
@NullMarked
package horizon.wireless.network;

import org.jspecify.annotations.NullMarked;
