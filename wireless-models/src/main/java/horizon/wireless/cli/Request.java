package horizon.wireless.cli;

import horizon.wireless.network.Network;
import horizon.wireless.network.Scenario;
import horizon.wireless.topology.SparseGrid;
import horizon.wireless.topology.Topology;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The run that a command line asks for: a model's name, then {@code key=value} parameters. */
record Request(boolean mesh, Scenario scenario) {
  private static final List<String> KEYS =
      List.of("nodes", "sinks", "rate", "seconds", "seed", "topology");
  private static final Range NODES = Range.whole(2, Topology.MAX_NODES);
  private static final Range RATE = Range.decimal("0.001", "1000");
  private static final Range SECONDS = Range.decimal("0.001", "1000000");
  private static final Range SEED = Range.whole(Long.MIN_VALUE, Long.MAX_VALUE);

  static Request parse(List<String> words) throws BadInputException {
    if (words.isEmpty() || !List.of("routing", "mesh").contains(words.get(0))) {
      throw new BadInputException("the first argument must be routing or mesh");
    }
    boolean mesh = words.get(0).equals("mesh");
    Map<String, String> given = parameters(words.subList(1, words.size()));
    long seed = number(given, "seed", SEED, 1).longValue();
    Topology topology = topology(given, seed);
    int nodes = topology.nodes();
    return new Request(
        mesh,
        new Scenario(
            topology,
            number(given, "sinks", Range.whole(1, nodes), Math.min(3, nodes)).intValue(),
            number(given, "rate", RATE, 1).doubleValue(),
            number(given, "seconds", SECONDS, mesh ? 300 : 30_000).doubleValue(),
            seed));
  }

  Network network() {
    return mesh ? Network.mesh(scenario) : Network.routing(scenario);
  }

  private static Map<String, String> parameters(List<String> words) throws BadInputException {
    Map<String, String> given = new HashMap<>();
    for (String word : words) {
      String key = word.substring(0, Math.max(0, word.indexOf('=')));
      if (!KEYS.contains(key)) {
        throw new BadInputException(
            "unknown argument %s: use key=value with %s"
                .formatted(BadInputException.quote(word), String.join(", ", KEYS)));
      }
      if (given.putIfAbsent(key, word.substring(key.length() + 1)) != null) {
        throw new BadInputException(key + " is given twice");
      }
    }
    return given;
  }

  private static Topology topology(Map<String, String> given, long seed) throws BadInputException {
    String file = given.get("topology");
    if (file == null) {
      return SparseGrid.generate(number(given, "nodes", NODES, 57).intValue(), seed);
    }
    if (given.containsKey("nodes")) {
      throw new BadInputException("give nodes or topology, not both: the file sets the nodes");
    }
    if (file.isBlank()) {
      throw new BadInputException("topology must name a file");
    }
    return EdgeList.parse(file, TextFile.read(file));
  }

  private static BigDecimal number(Map<String, String> given, String key, Range range, int usual)
      throws BadInputException {
    return range.read(key, given.getOrDefault(key, Integer.toString(usual)).strip());
  }
}
