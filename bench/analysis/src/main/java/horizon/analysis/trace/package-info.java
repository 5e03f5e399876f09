/** Reads the agent's traces, and writes them for other tools. */
@NullMarked
package horizon.analysis.trace;

import org.jspecify.annotations.NullMarked;
