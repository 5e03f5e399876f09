/**
 * What the heuristics have learned, under names that hold from one run to the next, and its file.
 */
@NullMarked
package horizon.engine.profile;

import org.jspecify.annotations.NullMarked;
