/** What a model declares about its events, in annotations or in a durations file. */
@NullMarked
package horizon.engine.declare;

import org.jspecify.annotations.NullMarked;
