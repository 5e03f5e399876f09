/** JMH benchmarks. Each is run with no agent, and with the packaged one in several modes. */
@NullMarked
package horizon.jmh;

import org.jspecify.annotations.NullMarked;
