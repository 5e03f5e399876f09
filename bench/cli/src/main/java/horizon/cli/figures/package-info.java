/** The measurements in the docs. Each {@link horizon.cli.figures.Section} is one table. */
@NullMarked
package horizon.cli.figures;

import org.jspecify.annotations.NullMarked;
