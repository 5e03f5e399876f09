/** Faster stand-ins for what DESMO-J does at every event. Each gives exactly its results. */
@NullMarked
package horizon.adapter.desmoj.fast;

import org.jspecify.annotations.NullMarked;
