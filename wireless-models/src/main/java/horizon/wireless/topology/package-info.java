/** Which nodes are linked, and the shortest paths between them. No event changes any of it. */
@NullMarked
package horizon.wireless.topology;

import org.jspecify.annotations.NullMarked;
