/** Reads and checks a study file. */
@NullMarked
package horizon.cli.study.file;

import org.jspecify.annotations.NullMarked;
