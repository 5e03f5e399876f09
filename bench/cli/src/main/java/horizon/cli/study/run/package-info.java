/** Runs a study's runs on one machine. Spark's executors use it too, so it needs only the JDK. */
@NullMarked
package horizon.cli.study.run;

import org.jspecify.annotations.NullMarked;
