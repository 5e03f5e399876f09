package horizon.cli;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Host;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Model;
import horizon.cli.launch.Workload;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that say which model to run, and how to set up the agent. */
final class ModelArguments {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command = CommandSpec.create();

  @Option(
      names = "--agent",
      paramLabel = "OPTIONS",
      description = "The agent's options, such as sync=barrier,threads=4.")
  List<String> agentOptions = new ArrayList<>();

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The simulator for a bundled workload: ssj (default), desmoj or jist.")
  @Nullable String host;

  @Parameters(
      paramLabel = "MODEL",
      description =
          "A bundled workload (lte, voip, routing, mesh, independent, phold, queueing, null, hold,"
              + " legacy, agents) and its key=value parameters; or -- and the arguments that you would give to java.")
  List<String> words = new ArrayList<>();

  AgentOptions typedOptions() {
    return AgentOptions.parse(String.join(",", agentOptions));
  }

  AgentOptions agentOptions(Model model) {
    return typedOptions().suitedTo(model, System.getenv());
  }

  /** The file that is named in place of a model. A plain word that is none is a workload. */
  Optional<Path> file() {
    if (words.isEmpty()
        || command.commandLine().getParseResult().originalArgs().contains("--")
        || Workload.names().contains(words.get(0))) {
      return Optional.empty();
    }
    File file = new File(words.get(0));
    if (!file.exists() && words.get(0).matches("\\w*")) {
      throw new BadInputException(
          "there is no trace of that name, and it is an "
              + BadInputException.describeUnknown("workload", words.get(0), Workload.names()));
    }
    if (words.size() > 1 || host != null) {
      throw new BadInputException(
          "a trace takes no parameters and no --host; put -- before a model's java arguments");
    }
    return Optional.of(file.toPath());
  }

  /** Only for a model that is bundled. */
  Workload workload() {
    return Workload.named(words.get(0));
  }

  Model model(Installation installation) {
    if (words.isEmpty()) {
      throw new BadInputException(
          "name a workload (%s), or give -- and your java arguments"
              .formatted(String.join(", ", Workload.names())));
    }
    List<String> typed = command.commandLine().getParseResult().originalArgs();
    int separator = typed.indexOf("--");
    if (separator < 0) {
      return workload()
          .on(
              host == null ? Host.SSJ : Host.named(host),
              installation,
              words.subList(1, words.size()));
    }
    List<String> javaArguments = typed.subList(separator + 1, typed.size());
    if (words.size() > javaArguments.size()) {
      throw new BadInputException("give a workload or -- and java arguments, not both");
    }
    if (host != null) {
      throw new BadInputException(
          "leave out --host: it is for bundled workloads, and your model's host is the one on its class path");
    }
    return Model.ofUser(javaArguments);
  }
}
