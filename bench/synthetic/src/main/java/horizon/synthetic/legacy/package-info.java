/**
 * A model that was not written for Horizon, apart from any host. It declares nothing, and its
 * fields are not final on purpose: it stands for code that nobody has prepared for the guard.
 */
@NullMarked
package horizon.synthetic.legacy;

import org.jspecify.annotations.NullMarked;
