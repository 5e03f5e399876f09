package horizon.cli;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Model;
import horizon.cli.partition.Lineup;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option that spreads a model over several JVMs. */
final class PartitionOptions {
  private static final int MOST_JVMS = 256;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description =
          "Run a partitioned model in N JVMs on this machine. If it has more partitions, they are grouped.")
  int jvms = 1;

  /** The number of JVMs, if the model and the agent's options allow it. */
  int jvmsFor(ModelArguments arguments, Model model) {
    if (jvms < 1 || jvms > MOST_JVMS) {
      throw new BadInputException("--partitions must be from 1 to " + MOST_JVMS + ", not " + jvms);
    }
    if (jvms == 1) {
      return jvms;
    }
    if (model.bundled() && !arguments.workload().hasPartitions()) {
      throw new BadInputException(
          arguments.workload() + " has no partitions; the workload that has is agents");
    }
    AgentOptions typed = arguments.typedOptions();
    for (String key : Lineup.OWN_OPTIONS) {
      if (typed.inEffect(key, model, Map.of()).isPresent()) {
        throw new BadInputException(
            "leave out the agent's option " + key + ": --partitions sets it");
      }
    }
    return jvms;
  }
}
