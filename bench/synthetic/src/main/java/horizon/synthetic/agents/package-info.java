/**
 * The case study of Fu, Becker and Szczerbicka: agents who move over a grid of areas, each a
 * partition, and remember whom they meet. Time is in whole microseconds, and lengths in metres.
 */
@NullMarked
package horizon.synthetic.agents;

import org.jspecify.annotations.NullMarked;
