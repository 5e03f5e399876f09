/** The synthetic models' entities, events and entry point for DESMO-J. */
@NullMarked
package horizon.synthetic.desmoj;

import org.jspecify.annotations.NullMarked;
