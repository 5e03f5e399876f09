/**
 * Measures how well the heuristics predict. A {@link horizon.prediction.SequentialRun} gives the
 * true order of events, an {@link horizon.prediction.IdealScheduler} turns it into the calls that a
 * heuristic would get, and each heuristic's answers to the same calls are scored.
 */
@NullMarked
package horizon.prediction;

import org.jspecify.annotations.NullMarked;
