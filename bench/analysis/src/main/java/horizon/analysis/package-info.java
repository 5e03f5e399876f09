/** Turns traces into a prediction, findings and a schedule to compare with. */
@NullMarked
package horizon.analysis;

import org.jspecify.annotations.NullMarked;
