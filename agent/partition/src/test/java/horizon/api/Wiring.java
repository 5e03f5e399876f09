package horizon.api;

import horizon.api.internal.Peers;

/** Gives a run its peers, as the agent does in a real JVM. */
public final class Wiring {
  private Wiring() {}

  public static Partitions partitions(int count, double end, PartitionHost host, Peers peers) {
    return new Partitions(count, end, host, peers);
  }
}
