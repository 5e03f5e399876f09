/** The JVMs of a run on JeroMQ: joining, watching each other, and ending together. JVM 0 leads. */
@NullMarked
package horizon.partition.net;

import org.jspecify.annotations.NullMarked;
