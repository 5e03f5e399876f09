/** What the agent tells the user: lines on standard error, and the statistics file. */
@NullMarked
package horizon.engine.report;

import org.jspecify.annotations.NullMarked;
