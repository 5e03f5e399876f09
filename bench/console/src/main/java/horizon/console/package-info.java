/** How the reference workloads read their parameters and print their numbers. */
@NullMarked
package horizon.console;

import org.jspecify.annotations.NullMarked;
