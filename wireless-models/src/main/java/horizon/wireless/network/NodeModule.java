package horizon.wireless.network;

import org.jspecify.annotations.Nullable;

/** A unit: one of a node's modules. Its events change nothing else. */
public abstract class NodeModule {
  /** The nanoseconds that a packet takes from an application to its router. */
  public static final long HANDOVER = 1_000;

  final Network network;
  final int node;
  private final int id;

  NodeModule(Network network, int node, int layer) {
    this.network = network;
    this.node = node;
    this.id = layer * network.nodes() + node;
  }

  /** Returns this unit's index in {@link Network#units}. */
  public final int id() {
    return id;
  }

  /** Runs an event at the time {@code now}, and gives its successors to {@code scheduler}. */
  public abstract void handle(
      EventType type, long now, @Nullable Payload payload, Scheduler scheduler);

  @Override
  public final String toString() {
    return getClass().getSimpleName() + " " + node;
  }
}
