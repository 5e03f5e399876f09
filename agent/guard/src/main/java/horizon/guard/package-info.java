/** The guard: it finds the conflicts between events that run at once, and undoes single events. */
@NullMarked
package horizon.guard;

import org.jspecify.annotations.NullMarked;
