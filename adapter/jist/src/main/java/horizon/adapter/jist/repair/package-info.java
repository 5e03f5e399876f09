/**
 * Makes JiST start on today's Java. Its rewriter reads classes with a library from 2003, so it is
 * shown an {@link horizon.adapter.jist.repair.Outline} of each class that it only consults, and a
 * {@link horizon.adapter.jist.repair.Disguise} of each that it rewrites. {@link
 * horizon.adapter.jist.repair.Unmasking} takes the disguise off what the rewriter then defines.
 */
@NullMarked
package horizon.adapter.jist.repair;

import org.jspecify.annotations.NullMarked;
