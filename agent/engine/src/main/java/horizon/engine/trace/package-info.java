/** Writes the file of the {@code trace} option. Its format is in docs/trace.md. */
@NullMarked
package horizon.engine.trace;

import org.jspecify.annotations.NullMarked;
