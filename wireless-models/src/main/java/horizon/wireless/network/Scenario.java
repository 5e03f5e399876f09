package horizon.wireless.network;

import horizon.wireless.topology.SparseGrid;
import horizon.wireless.topology.Topology;

/**
 * What a run depends on.
 *
 * @param topology a connected network
 * @param sinks how many of the nodes receive data
 * @param rate the packets that each node sends in a second, on average
 * @param seconds for how long nodes send; the run goes on until no packet is under way
 * @param speed of what scatters the mesh's signals, in metres a second
 */
public record Scenario(
    Topology topology, int sinks, double rate, double seconds, long seed, double speed) {

  /** At walking pace. */
  public Scenario(Topology topology, int sinks, double rate, double seconds, long seed) {
    this(topology, sinks, rate, seconds, seed, 1);
  }

  /** The network of the paper on probabilistic synchronization. */
  public static Scenario ofPaper(double seconds, long seed) {
    return new Scenario(SparseGrid.generate(57, seed), 3, 1, seconds, seed);
  }
}
