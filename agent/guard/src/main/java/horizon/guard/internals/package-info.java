/**
 * What the guard uses of {@code jdk.internal.misc}, which cannot be compiled against. The agent's
 * build renames this package to that one.
 */
@NullMarked
package horizon.guard.internals;

import org.jspecify.annotations.NullMarked;
