/**
 * What rewritten SSJ classes call, and SSJ as the engine's host. SSJ's own code still runs: only
 * its reads and writes of the clock, of events' times and of shared collectors are redirected.
 */
@NullMarked
package horizon.adapter.ssj;

import org.jspecify.annotations.NullMarked;
