/** Replays a sample of a trace by the engine's rules, on any number of threads. */
@NullMarked
package horizon.analysis.replay;

import org.jspecify.annotations.NullMarked;
