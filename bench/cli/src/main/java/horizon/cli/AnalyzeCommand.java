package horizon.cli;

import horizon.analysis.Analysis;
import horizon.analysis.Subject;
import horizon.analysis.report.OutputFolder;
import horizon.analysis.report.Verdict;
import horizon.analysis.trace.BadTraceException;
import horizon.cli.analyze.Choice;
import horizon.cli.analyze.NoEventsException;
import horizon.cli.analyze.TracedRuns;
import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Model;
import horizon.cli.launch.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Predicts what threads would gain, and shows what holds a model back.",
    customSynopsis = {
      "horizon analyze [options] WORKLOAD [key=value...]",
      "       horizon analyze [options] TRACE",
      "       horizon analyze [options] -- JAVA_ARGUMENTS..."
    },
    footer = "%nEach run works in a copy of the current directory.")
final class AnalyzeCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;
  private static final int MOST_SECONDS = 86_400;

  @Mixin ModelArguments arguments = new ModelArguments();
  @Mixin CopyOptions copies = new CopyOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the report (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("horizon-analysis");

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads that findings and schedules are for (default: the agent's).")
  @Nullable Integer threads;

  @Option(
      names = "--sample",
      paramLabel = "SECONDS",
      description = "How long the parallel run may take (default: ${DEFAULT-VALUE}); 0 for none.")
  int sampleSeconds = TracedRuns.USUAL_SAMPLE_SECONDS;

  @Option(
      names = "--solve",
      paramLabel = "SECONDS",
      description = "How long the solver may take (default: ${DEFAULT-VALUE}); 0 for none.")
  int solveSeconds = 15;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (threads != null && (threads < 2 || threads > MOST_THREADS)) {
      throw new BadInputException("--threads must be from 2 to " + MOST_THREADS);
    }
    if (Math.min(sampleSeconds, solveSeconds) < 0
        || Math.max(sampleSeconds, solveSeconds) > MOST_SECONDS) {
      throw new BadInputException("--sample and --solve must be from 0 to " + MOST_SECONDS);
    }
    var folder = new OutputFolder(out);
    Optional<String> problem = folder.problem();
    if (problem.isPresent()) {
      throw new BadInputException(problem.get() + "; choose another folder with --out");
    }
    try {
      analyze(folder);
      return ExitCode.SUCCESS;
    } catch (BadTraceException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    } catch (NoEventsException e) {
      arguments.command.commandLine().getErr().println("horizon: " + e.getMessage());
      return ExitCode.MODEL_DID_NOT_START;
    } finally {
      Terminal.clearProgress();
    }
  }

  private void analyze(OutputFolder folder)
      throws IOException, InterruptedException, NoEventsException {
    Optional<Path> trace = arguments.file();
    Choice choice;
    Subject subject;
    if (trace.isPresent()) {
      choice = Choice.forTrace(arguments.typedOptions());
      subject = choice.subjectOf(trace.get());
    } else {
      Installation installation = Installation.locate();
      Model model = arguments.model(installation);
      model.requireNoAgent(System.getenv());
      var runs = new TracedRuns(installation, model, arguments.agentOptions(model));
      choice = runs.choice();
      subject = runs.run(String.join(" ", arguments.words), copies.plan(), sampleSeconds);
    }
    Terminal.showProgress("replaying and solving");
    Analysis analysis =
        Analysis.of(subject, threads != null ? threads : choice.threads(), solveSeconds);
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    Terminal.clearProgress();
    PrintWriter printed = arguments.command.commandLine().getOut();
    printed.println(new Verdict(analysis).text());
    for (Path file : folder.write(analysis)) {
      printed.println("wrote     " + file);
    }
  }
}
