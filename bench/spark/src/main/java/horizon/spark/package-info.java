/**
 * Runs a study on Apache Spark. The driver keeps the journal, and executors need only Spark and
 * Java.
 */
@NullMarked
package horizon.spark;

import org.jspecify.annotations.NullMarked;
