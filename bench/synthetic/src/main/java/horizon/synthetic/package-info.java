/**
 * The synthetic models of the Horizon thesis (sections 3.4.4 and 3.5.5), apart from any host. Each
 * host's wiring is in a package below this one.
 */
@NullMarked
package horizon.synthetic;

import org.jspecify.annotations.NullMarked;
