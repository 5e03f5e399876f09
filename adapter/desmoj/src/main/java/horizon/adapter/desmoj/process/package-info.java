/**
 * Passes control between DESMO-J's scheduler and its processes.
 *
 * <p>Each process is a {@link horizon.adapter.desmoj.process.Coroutine} on its experiment's {@link
 * horizon.adapter.desmoj.process.Stage}. Where the JVM has virtual threads, it is one of those, so
 * it has its own thread-locals, locks and name; but the scheduler's thread runs it, by a plain
 * call. Otherwise it has a thread of the system's, which may have served another before it, and the
 * hand-over is replaced.
 */
@NullMarked
package horizon.adapter.desmoj.process;

import org.jspecify.annotations.NullMarked;
