/** Packet sources, and the queues that hold their packets until delivery. */
@NullMarked
package horizon.lte.traffic;

import org.jspecify.annotations.NullMarked;
