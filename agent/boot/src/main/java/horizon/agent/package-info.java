/** The agent's entry point and options. */
@NullMarked
package horizon.agent;

import org.jspecify.annotations.NullMarked;
