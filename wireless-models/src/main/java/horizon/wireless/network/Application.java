package horizon.wireless.network;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Sends Poisson traffic to the sinks, and acknowledges the data that it receives. */
final class Application extends NodeModule {
  final Delays oneWay = new Delays();
  final Delays roundTrip = new Delays();
  long sent;

  private final SplittableRandom random;
  private final double meanGap;
  private final long end;

  Application(Network network, int node, Scenario scenario, SplittableRandom random) {
    super(network, node, 0);
    this.random = random;
    this.meanGap = 1e9 / scenario.rate();
    this.end = Math.round(scenario.seconds() * 1e9);
  }

  @Override
  public void handle(EventType type, long now, @Nullable Payload payload, Scheduler scheduler) {
    if (!(payload instanceof Packet packet)) {
      int sink = network.sink(random.nextInt(network.sinks()));
      sent++;
      send(new Packet(node, sink, now, false), scheduler);
      scheduleNextPacket(now, scheduler);
    } else if (packet.isAcknowledgement()) {
      roundTrip.add(now - packet.sentAt());
    } else {
      oneWay.add(now - packet.sentAt());
      send(packet.acknowledgement(), scheduler);
    }
  }

  void scheduleNextPacket(long now, Scheduler scheduler) {
    long gap = 1 + (long) (-meanGap * StrictMath.log(1 - random.nextDouble()));
    if (now + gap <= end) {
      scheduler.schedule(EventType.GENERATE, this, gap, null);
    }
  }

  private void send(Packet packet, Scheduler scheduler) {
    scheduler.schedule(EventType.ROUTE, network.router(node), HANDOVER, packet);
  }
}
