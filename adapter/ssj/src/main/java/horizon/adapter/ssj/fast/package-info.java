/** A faster stand-in for the tree of SSJ's default event list. */
@NullMarked
package horizon.adapter.ssj.fast;

import org.jspecify.annotations.NullMarked;
