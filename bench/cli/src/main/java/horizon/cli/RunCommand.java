package horizon.cli;

import horizon.cli.launch.Installation;
import horizon.cli.launch.Jvm;
import horizon.cli.launch.Model;
import horizon.cli.partition.Conductor;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "run",
    description = "Runs a model under the agent.",
    customSynopsis = {
      "horizon run [options] WORKLOAD [key=value...]",
      "       horizon run [options] -- JAVA_ARGUMENTS..."
    })
final class RunCommand implements Callable<Integer> {
  @Mixin ModelArguments arguments = new ModelArguments();
  @Mixin PartitionOptions partitions = new PartitionOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Installation installation = Installation.locate();
    Model model = arguments.model(installation);
    List<String> command =
        Conductor.command(
            installation,
            partitions.jvmsFor(arguments, model),
            partitions.agentOptionsFor(arguments, model),
            model.javaArguments());
    try (Jvm jvm = Jvm.start(new ProcessBuilder(command).inheritIO())) {
      return jvm.await(seconds -> {}).code();
    }
  }
}
