/** A parameter study, from its file to its results. */
@NullMarked
package horizon.cli.study;

import org.jspecify.annotations.NullMarked;
