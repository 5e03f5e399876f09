/**
 * The heuristics of probabilistic synchronization (Kunz, Stoffers, Gross and Wehrle, 2012). Each
 * learns from retired events, and estimates the chance that an event beyond the barrier would be
 * undone. A wrong estimate costs time, never a result.
 *
 * <p>Nothing here knows the engine, and nothing is thread-safe. Delays are in the model's time
 * unit.
 */
@NullMarked
package horizon.engine.predict;

import org.jspecify.annotations.NullMarked;
