/**
 * The model's wiring for DESMO-J: one entity for each unit, and one event class for each step of a
 * frame. The reference unit is the microsecond.
 */
@NullMarked
package horizon.lte.desmoj;

import org.jspecify.annotations.NullMarked;
