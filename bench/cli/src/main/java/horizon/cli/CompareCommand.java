package horizon.cli;

import horizon.cli.compare.Comparison;
import horizon.cli.compare.Verdict;
import horizon.cli.diff.Masks;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Model;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Runs a model with and without the agent, and compares times and results.",
    customSynopsis = {
      "horizon compare [options] WORKLOAD [key=value...]",
      "       horizon compare [options] -- JAVA_ARGUMENTS..."
    },
    footer = "%nEach run works in a copy of the current directory.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:the results are the same",
      "1:the results differ",
      "2:bad input",
      "3:stock differs from itself",
      "4:the model did not start",
      "5:horizon could not do its job"
    })
final class CompareCommand implements Callable<Integer> {
  @Mixin ModelArguments arguments = new ModelArguments();

  @Option(
      names = "--ignore",
      paramLabel = "REGEX",
      description = "Text that may differ, such as a wall-clock time. Repeatable.")
  List<String> ignored = new ArrayList<>();

  @Mixin CopyOptions copies = new CopyOptions();
  @Mixin PartitionOptions partitions = new PartitionOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Installation installation = Installation.locate();
    Model model = arguments.model(installation);
    model.requireNoAgent(System.getenv());
    Masks masks = Masks.ofHostsAnd(ignored);
    Verdict verdict =
        new Comparison(
                installation,
                model,
                partitions.agentOptionsFor(arguments, model),
                partitions.jvmsFor(arguments, model),
                masks,
                System.out)
            .run(copies.plan());
    return switch (verdict) {
      case IDENTICAL -> ExitCode.SUCCESS;
      case DIFFERENT -> ExitCode.DIFFERENT;
      case STOCK_DIFFERS_FROM_ITSELF -> ExitCode.STOCK_DIFFERS_FROM_ITSELF;
      case MODEL_DID_NOT_START -> ExitCode.MODEL_DID_NOT_START;
    };
  }
}
