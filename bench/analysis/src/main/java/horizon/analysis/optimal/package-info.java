/** The optimal schedule of the thesis's chapter 6, on OR-Tools' CP-SAT solver. */
@NullMarked
package horizon.analysis.optimal;

import org.jspecify.annotations.NullMarked;
