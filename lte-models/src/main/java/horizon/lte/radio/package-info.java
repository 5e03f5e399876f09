/**
 * The physical layer: geometry, path loss, fading, channel quality and decoding. Results are the
 * same on every JVM, because transcendental functions come from {@link StrictMath} and every sum
 * has a fixed order.
 */
@NullMarked
package horizon.lte.radio;

import org.jspecify.annotations.NullMarked;
