/**
 * The model's wiring for SSJ: one event class for each step of a frame. The clock counts
 * microseconds, so every time is a whole number and is exact as a double.
 */
@NullMarked
package horizon.lte.ssj;

import org.jspecify.annotations.NullMarked;
