/** The wiring for JiST, with one proxy entity for each unit. A tick is a nanosecond. */
@NullMarked
package horizon.wireless.jist;

import org.jspecify.annotations.NullMarked;
