/**
 * What a model tells Horizon about its events. Its results are the same without the agent.
 *
 * <p>An event that names a {@link horizon.api.Unit} is <em>declared</em>, and may run while events
 * of other units do. It promises to use only its own unit, data that no declared event changes, and
 * the host's API. It may print. An undeclared event runs alone and may do anything.
 *
 * <p>A {@link horizon.api.Duration} says how far past the event's start the agent may look for
 * other events to run beside it.
 *
 * <p>{@link horizon.api.Partitions} cuts a model into parts that can run in several JVMs.
 */
@NullMarked
package horizon.api;

import org.jspecify.annotations.NullMarked;
