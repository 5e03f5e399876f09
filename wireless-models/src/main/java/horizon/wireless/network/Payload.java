package horizon.wireless.network;

/** What an event brings to its unit. It never changes, so units may share it. */
public sealed interface Payload permits Packet, Frame, Signal {}
