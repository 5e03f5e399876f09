/** One model in several JVMs: the options, and what joins the protocol to the network. */
@NullMarked
package horizon.partition;

import org.jspecify.annotations.NullMarked;
