/** Pages in which text stays text. */
@NullMarked
package horizon.analysis.html;

import org.jspecify.annotations.NullMarked;
