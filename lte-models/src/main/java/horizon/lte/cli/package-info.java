/** The arguments and the printed report, which all hosts share. */
@NullMarked
package horizon.lte.cli;

import org.jspecify.annotations.NullMarked;
