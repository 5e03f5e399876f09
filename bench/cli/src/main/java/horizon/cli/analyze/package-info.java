/** Runs a model for its traces. */
@NullMarked
package horizon.cli.analyze;

import org.jspecify.annotations.NullMarked;
