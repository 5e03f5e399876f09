/** Running a model under stock and under the agent, and judging the two runs. */
@NullMarked
package horizon.cli.compare;

import org.jspecify.annotations.NullMarked;
