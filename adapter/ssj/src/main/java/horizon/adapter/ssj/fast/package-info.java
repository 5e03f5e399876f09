/** Faster stand-ins for the tree of SSJ's default event list, and for its usual generator. */
@NullMarked
package horizon.adapter.ssj.fast;

import org.jspecify.annotations.NullMarked;
