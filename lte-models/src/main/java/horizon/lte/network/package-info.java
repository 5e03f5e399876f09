/**
 * The model's units (cells, terminals and the medium) and the immutable values that pass between
 * them. Nothing here knows a host: a wiring calls the units at the times in {@link
 * horizon.lte.network.Frame} and carries what they return. The order of simultaneous calls has no
 * effect on the results.
 */
@NullMarked
package horizon.lte.network;

import org.jspecify.annotations.NullMarked;
