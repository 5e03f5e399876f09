/** The parameters and the printed report, which all hosts share. */
@NullMarked
package horizon.wireless.cli;

import org.jspecify.annotations.NullMarked;
