/** Seeded random numbers that are the same on every JVM. */
@NullMarked
package horizon.lte.random;

import org.jspecify.annotations.NullMarked;
