/**
 * What rewritten code calls while the guard is on.
 *
 * <p>An event <em>claims</em> each field, array and collection before it first uses it, and saves
 * the old value before it first writes. Writes go to the real objects. A claim waits for an older
 * event that is still running and has a conflicting one, and has a younger one undone. So no event
 * ever sees a younger one's writes or an older one's half-done work, and the oldest never waits.
 * Reads do not conflict with reads.
 */
@NullMarked
package horizon.guard.track;

import org.jspecify.annotations.NullMarked;
