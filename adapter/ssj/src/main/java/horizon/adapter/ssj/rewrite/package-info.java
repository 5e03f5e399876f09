/** The changes to SSJ's classes, and to the model's classes that reach into them. */
@NullMarked
package horizon.adapter.ssj.rewrite;

import org.jspecify.annotations.NullMarked;
