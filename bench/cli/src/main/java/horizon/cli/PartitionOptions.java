package horizon.cli;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Model;
import horizon.cli.partition.Lineup;
import horizon.cli.partition.Statistics;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that spreads a model over several JVMs. */
final class PartitionOptions {
  private static final int MOST_JVMS = 256;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description =
          "Run a partitioned model in N JVMs on this machine. If it has more partitions, they are grouped.")
  @Nullable Integer given;

  /** The number of JVMs, if the model and the agent's options allow it. */
  int jvmsFor(ModelArguments arguments, Model model) {
    int jvms = given == null ? 1 : given;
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
    typed.inEffect("stats", model, System.getenv()).ifPresent(Statistics::requireWritable);
    return jvms;
  }

  /** The same options serve for any number of JVMs, also for one. */
  AgentOptions agentOptionsFor(ModelArguments arguments, Model model) {
    AgentOptions options = arguments.agentOptions(model);
    return given != null && given == 1 ? options.forOneJvm() : options;
  }
}
