package horizon.wireless.cli;

import horizon.console.BadInputException;
import horizon.console.Parameters;
import horizon.console.Range;
import horizon.console.TextFile;
import horizon.wireless.network.Network;
import horizon.wireless.network.Scenario;
import horizon.wireless.topology.SparseGrid;
import horizon.wireless.topology.Topology;
import java.util.List;
import java.util.Optional;

/** The run that a command line asks for: a model's name, then {@code key=value} parameters. */
record Request(boolean mesh, Scenario scenario) {
  private static final List<String> KEYS =
      List.of("nodes", "sinks", "rate", "seconds", "seed", "speed", "topology");
  private static final Range NODES = Range.whole(2, Topology.MAX_NODES);
  private static final Range RATE = Range.decimal("0.001", "1000");
  private static final Range SPEED = Range.decimal("0", "100");
  private static final Range SECONDS = Range.decimal("0.001", "1000000");

  static Request parse(List<String> words) throws BadInputException {
    if (words.isEmpty() || !List.of("routing", "mesh").contains(words.get(0))) {
      throw new BadInputException("the first argument must be routing or mesh");
    }
    boolean mesh = words.get(0).equals("mesh");
    Parameters given = new Parameters(words.subList(1, words.size()), KEYS);
    long seed = given.number("seed", Range.ANY_LONG, 1).longValue();
    Topology topology = topology(given, seed);
    int nodes = topology.nodes();
    return new Request(
        mesh,
        new Scenario(
            topology,
            given.number("sinks", Range.whole(1, nodes), Math.min(3, nodes)).intValue(),
            given.number("rate", RATE, 1).doubleValue(),
            given.number("seconds", SECONDS, mesh ? 800 : 45_000).doubleValue(),
            seed,
            given.number("speed", SPEED, 1).doubleValue()));
  }

  Network network() {
    return mesh ? Network.mesh(scenario) : Network.routing(scenario);
  }

  private static Topology topology(Parameters given, long seed) throws BadInputException {
    Optional<String> file = given.text("topology");
    if (file.isEmpty()) {
      return SparseGrid.generate(given.number("nodes", NODES, 57).intValue(), seed);
    }
    if (given.text("nodes").isPresent()) {
      throw new BadInputException("give nodes or topology, not both: the file sets the nodes");
    }
    if (file.get().isBlank()) {
      throw new BadInputException("topology must name a file");
    }
    return EdgeList.parse(file.get(), TextFile.read(file.get()));
  }
}
