package horizon.wireless.network;

import static java.util.Objects.requireNonNull;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Delays each packet, and passes it on along a shortest path. Packets do not queue. */
final class Router extends NodeModule {
  private static final double MEAN_DELAY = 2e6;
  private static final double DELAY_DEVIATION = 0.5e6;

  long forwarded;

  private final int[] nextHops;
  private final SplittableRandom random;

  Router(Network network, int node, int[] nextHops, SplittableRandom random) {
    super(network, node, 1);
    this.nextHops = nextHops;
    this.random = random;
  }

  @Override
  public void handle(EventType type, long now, @Nullable Payload payload, Scheduler scheduler) {
    Packet packet = (Packet) requireNonNull(payload);
    int nextHop = nextHops[packet.destination()];
    long delay = drawDelay();
    if (nextHop == node) {
      scheduler.schedule(EventType.DELIVER, network.application(node), delay, packet);
      return;
    }
    forwarded++;
    if (network.isMesh()) {
      scheduler.schedule(
          EventType.TRANSMIT, network.radio(node), delay, new Frame(packet, nextHop));
    } else {
      scheduler.schedule(EventType.ROUTE, network.router(nextHop), delay, packet);
    }
  }

  /** Box and Muller's method, since the JDK does not promise the same normal numbers for ever. */
  private long drawDelay() {
    double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
    double normal = radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
    return Math.max(Durations.ROUTE, Math.round(MEAN_DELAY + DELAY_DEVIATION * normal));
  }
}
