/** The model's wiring for JiST: one proxy entity for each unit. A tick is a microsecond. */
@NullMarked
package horizon.lte.jist;

import org.jspecify.annotations.NullMarked;
