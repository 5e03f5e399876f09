/**
 * Puts {@link horizon.guard.track.Hooks} into a class. It adds no member and no branch, so that a
 * loaded class can take it and its stack map frames need only one more variable.
 */
@NullMarked
package horizon.guard.rewrite;

import org.jspecify.annotations.NullMarked;
