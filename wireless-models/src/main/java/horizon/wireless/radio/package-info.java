/** The OFDM channel and the error model. Nothing here changes once it is built. */
@NullMarked
package horizon.wireless.radio;

import org.jspecify.annotations.NullMarked;
