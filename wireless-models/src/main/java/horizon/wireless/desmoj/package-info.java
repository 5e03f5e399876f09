/** The wiring for DESMO-J, with one entity for each unit. The reference unit is the nanosecond. */
@NullMarked
package horizon.wireless.desmoj;

import org.jspecify.annotations.NullMarked;
