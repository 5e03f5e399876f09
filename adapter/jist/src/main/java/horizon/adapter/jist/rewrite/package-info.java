/** The changes to JiST's classes that join its loop to the engine. */
@NullMarked
package horizon.adapter.jist.rewrite;

import org.jspecify.annotations.NullMarked;
