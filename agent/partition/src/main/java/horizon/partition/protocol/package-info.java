/**
 * Tells each JVM how far it may run. It knows no sockets, threads or wall clock.
 *
 * <p>A JVM's partitions are a group that acts as one logical process: they share a scheduler, and
 * so need no protocol among themselves. Two JVMs are neighbors if any of their partitions are
 * linked.
 *
 * <p>A JVM is <em>safe until</em> the least time of any message that may still come. It runs its
 * own events up to and including that time, and delivers the messages before it. Nothing that it
 * sends is ever taken back.
 *
 * <p>{@link horizon.partition.protocol.ConditionalLookAhead} finds that time from the neighbors
 * alone. {@link horizon.partition.protocol.GlobalBarrier}, the baseline, stops all JVMs to find it.
 * Both rely on the frames from one JVM to another arriving in order, and on nothing else about
 * their timing.
 */
@NullMarked
package horizon.partition.protocol;

import org.jspecify.annotations.NullMarked;
