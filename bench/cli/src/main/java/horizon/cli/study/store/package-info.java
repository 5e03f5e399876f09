/** A study's folder: its journal, its runs' output, and its results. */
@NullMarked
package horizon.cli.study.store;

import org.jspecify.annotations.NullMarked;
