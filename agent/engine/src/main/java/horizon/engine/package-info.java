/**
 * Runs a host's events out of order and retires them in order.
 *
 * <p>The protocol:
 *
 * <ol>
 *   <li>The host's event list sees exactly the stock sequence of changes. The {@link
 *       horizon.engine.Window} only looks at its front, and holds a {@link horizon.engine.Task} for
 *       each event there and for each successor of a finished task.
 *   <li>The {@link horizon.engine.Barrier} admits the tasks that no older one can affect. The
 *       {@link horizon.engine.Dispatcher} pushes them to the {@link horizon.engine.Team} in
 *       batches.
 *   <li>A task runs on a {@link horizon.engine.Lane}. What it does to shared state is recorded as
 *       {@link horizon.engine.Effect}s. What cannot be recorded waits until the task is the oldest.
 *   <li>The home thread takes the next event from the host, which is the authority on order, waits
 *       for its task, and replays its effects: that is retirement, in {@link
 *       horizon.engine.Engine}.
 * </ol>
 *
 * <p>One lock, the dispatcher's, guards the window and the host. The home thread holds it except
 * while it runs a task or waits; then an idle worker may take it to admit more tasks.
 *
 * <p>Times and ranks are {@code long}s whose order is the host's; only the host knows their scale.
 */
@NullMarked
package horizon.engine;

import org.jspecify.annotations.NullMarked;
