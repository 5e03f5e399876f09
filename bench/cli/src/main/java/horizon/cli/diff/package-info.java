/** Finding the first difference between two outputs, leaving aside what may differ. */
@NullMarked
package horizon.cli.diff;

import org.jspecify.annotations.NullMarked;
