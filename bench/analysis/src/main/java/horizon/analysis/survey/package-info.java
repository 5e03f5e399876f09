/** Reads a trace once, in bounded memory, into statistics and a sample of its events. */
@NullMarked
package horizon.analysis.survey;

import org.jspecify.annotations.NullMarked;
