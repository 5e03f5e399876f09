package horizon.cli.launch;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The bundled models. */
public enum Workload {
  LTE("Lte", ""),
  VOIP("Lte", "variant=voip"),
  ROUTING("Wireless", "routing"),
  MESH("Wireless", "mesh"),
  INDEPENDENT("Synthetic", "independent"),
  PHOLD("Synthetic", "phold"),
  QUEUEING("Synthetic", "queueing"),
  NULL("Synthetic", "null"),
  LEGACY("Synthetic", "legacy"),
  HOLD("Synthetic", "hold"),
  AGENTS("Synthetic", "agents");

  private static final String TOPOLOGY = "topology=";

  private final String family;
  private final String selector;

  Workload(String family, String selector) {
    this.family = family;
    this.selector = selector;
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(Workload::toString).toList();
  }

  public static Workload named(String name) {
    if (!names().contains(name)) {
      throw new BadInputException(
          BadInputException.describeUnknown("workload", name, names())
              + " For a model of your own, put -- before its java arguments.");
    }
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** This workload with {@code key=value} parameters, which it checks itself when it starts. */
  public Model on(Host host, Installation installation, List<String> parameters) {
    return asGiven(host, installation, parameters.stream().map(Workload::anchored).toList());
  }

  /** The same, for a run that finds its input files in its own directory. */
  public Model asGiven(Host host, Installation installation, List<String> parameters) {
    if (host == Host.JIST && family.equals("Synthetic")) {
      throw new BadInputException(
          this + " is not wired for jist, which runs lte, voip, routing and mesh");
    }
    host.require(installation);
    List<String> arguments = new ArrayList<>(parameters);
    if (!selector.isEmpty()) {
      arguments.add(0, selector);
    }
    return new Model(
        installation.bundled(host, host.mainClass(family), arguments), true, runsUnguarded());
  }

  public boolean hasSeed() {
    return !family.equals("Synthetic") || this == PHOLD || this == QUEUEING || this == AGENTS;
  }

  public boolean hasPartitions() {
    return this == AGENTS;
  }

  /** The others show what the agent does when it is given no options. */
  private boolean runsUnguarded() {
    return this != LEGACY && this != HOLD && this != ROUTING && this != MESH;
  }

  /** Makes an input file's path absolute, since {@code compare} runs in a scratch folder. */
  private static String anchored(String parameter) {
    if (!parameter.startsWith(TOPOLOGY) || parameter.strip().equals(TOPOLOGY)) {
      return parameter;
    }
    return TOPOLOGY + new File(parameter.substring(TOPOLOGY.length())).getAbsolutePath();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
