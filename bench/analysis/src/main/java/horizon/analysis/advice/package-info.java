/** What holds a model back, and what to change. */
@NullMarked
package horizon.analysis.advice;

import org.jspecify.annotations.NullMarked;
