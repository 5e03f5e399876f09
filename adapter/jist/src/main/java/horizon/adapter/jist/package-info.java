/**
 * What rewritten JiST code calls. JiST's own {@code processEvent()} runs each event, on any thread:
 * the fields of the controller that describe the running event are swapped for a {@link
 * horizon.adapter.jist.CallView}.
 */
@NullMarked
package horizon.adapter.jist;

import org.jspecify.annotations.NullMarked;
