package horizon.wireless.network;

/**
 * The totals of a finished run.
 *
 * @param sent data packets
 * @param data those that reached their sink
 * @param acknowledgements those that came back, with the delays of the round trip
 * @param hops how often a packet of either kind was put on a link
 */
public record Results(
    long sent, Arrivals data, Arrivals acknowledgements, long hops, Frames frames) {

  /** Packets that arrived, and their delays in nanoseconds. The mean of none is NaN. */
  public record Arrivals(long count, double meanDelay, long maxDelay) {}

  /**
   * What the radios counted: all zero without a mesh.
   *
   * @param heard one for each neighbour of each transmission
   * @param decoded those of them that passed the threshold
   * @param lost those that did not, at their addressee
   */
  public record Frames(long heard, long decoded, long lost) {}

  public static Results of(Network network) {
    Delays oneWay = new Delays();
    Delays roundTrip = new Delays();
    long sent = 0;
    long hops = 0;
    for (int node = 0; node < network.nodes(); node++) {
      Application application = network.application(node);
      sent += application.sent;
      oneWay.addAll(application.oneWay);
      roundTrip.addAll(application.roundTrip);
      hops += network.router(node).forwarded;
    }
    return new Results(sent, oneWay.summary(), roundTrip.summary(), hops, framesOf(network));
  }

  private static Frames framesOf(Network network) {
    long heard = 0;
    long decoded = 0;
    long lost = 0;
    for (NodeModule unit : network.units()) {
      if (unit instanceof Radio radio) {
        heard += radio.heard;
        decoded += radio.decoded;
        lost += radio.lost;
      }
    }
    return new Frames(heard, decoded, lost);
  }
}
