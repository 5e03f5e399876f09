package horizon.lte.network;

import horizon.lte.radio.Occupancy;

/** A transport block as it reaches its terminal, among what all the cells send with it. */
public record Reception(TransportBlock transportBlock, Occupancy occupancy) {}
