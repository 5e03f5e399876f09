/** Throw-away copies of the user's files, in which a model may write freely. */
@NullMarked
package horizon.cli.scratch;

import org.jspecify.annotations.NullMarked;
