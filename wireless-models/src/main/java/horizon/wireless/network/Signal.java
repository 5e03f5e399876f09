package horizon.wireless.network;

/** A frame as one neighbour hears it. */
final class Signal implements Payload {
  final Frame frame;
  final double[] snrs;

  Signal(Frame frame, double[] snrs) {
    this.frame = frame;
    this.snrs = snrs;
  }
}
