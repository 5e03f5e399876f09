package horizon.wireless.network;

import static java.util.Objects.requireNonNull;

import horizon.wireless.radio.Channel;
import horizon.wireless.radio.Ofdm;
import org.jspecify.annotations.Nullable;

/** Broadcasts frames to all neighbours, and gives its router those that were meant for it. */
final class Radio extends NodeModule {
  /** A node in range, and the channel to it. */
  record Neighbour(int node, Channel channel) {}

  long heard;
  long decoded;
  long lost;

  private final Neighbour[] neighbours;

  Radio(Network network, int node, Neighbour[] neighbours) {
    super(network, node, 2);
    this.neighbours = neighbours;
  }

  @Override
  public void handle(EventType type, long now, @Nullable Payload payload, Scheduler scheduler) {
    if (type == EventType.TRANSMIT) {
      transmit((Frame) requireNonNull(payload), now, scheduler);
    } else {
      receive((Signal) requireNonNull(payload), scheduler);
    }
  }

  private void transmit(Frame frame, long now, Scheduler scheduler) {
    for (Neighbour neighbour : neighbours) {
      Channel channel = neighbour.channel();
      Signal signal = new Signal(frame, channel.snrsAt(now));
      scheduler.schedule(
          EventType.RECEIVE, network.radio(neighbour.node()), channel.delayNanos(), signal);
    }
  }

  private void receive(Signal signal, Scheduler scheduler) {
    Frame frame = signal.frame;
    heard++;
    if (Ofdm.decodes(signal.snrs)) {
      decoded++;
      if (frame.addressee() == node) {
        scheduler.schedule(EventType.ROUTE, network.router(node), frame.nanos(), frame.packet());
      }
    } else if (frame.addressee() == node) {
      lost++;
    }
  }
}
