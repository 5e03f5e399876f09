/** Faster stand-ins for what JiST does at every event. Each gives exactly its results. */
@NullMarked
package horizon.adapter.jist.fast;

import org.jspecify.annotations.NullMarked;
