/** The synthetic models' events and entry points for SSJ. */
@NullMarked
package horizon.synthetic.ssj;

import org.jspecify.annotations.NullMarked;
