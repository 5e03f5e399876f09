/** The verdict, the summary and the page. */
@NullMarked
package horizon.analysis.report;

import org.jspecify.annotations.NullMarked;
