/** Runs a model again and again in one JVM, each time with classes of its own. */
@NullMarked
package horizon.runner;

import org.jspecify.annotations.NullMarked;
