package horizon.lte.network;

import horizon.lte.radio.ChannelQuality;
import org.jspecify.annotations.Nullable;

/**
 * What a terminal tells its cell once a frame.
 *
 * @param slot the terminal's number within its cell
 * @param answered the transport block of the frame before, if there was one
 * @param decoded whether that transport block was decoded
 */
public record Feedback(
    int slot, ChannelQuality quality, @Nullable TransportBlock answered, boolean decoded) {}
