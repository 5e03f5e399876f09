/** Deciding which terminal gets which resource block in a downlink TTI. */
@NullMarked
package horizon.lte.allocation;

import org.jspecify.annotations.NullMarked;
