/** The wiring for SSJ, whose clock counts nanoseconds here. */
@NullMarked
package horizon.wireless.ssj;

import org.jspecify.annotations.NullMarked;
