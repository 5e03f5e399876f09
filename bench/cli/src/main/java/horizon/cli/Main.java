package horizon.cli;

import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, which turns every expected failure into one line and an exit code. */
@Command(
    name = "horizon",
    description = "Runs a sequential simulation in parallel, with the stock scheduler's results.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      RunCommand.class,
      CompareCommand.class,
      AnalyzeCommand.class,
      StudyCommand.class,
      ExportCommand.class,
      FiguresCommand.class
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  public static void main(String[] args) {
    System.exit(CtrlC.interrupting(() -> commandLine().execute(args)));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((problem, args) -> reportUsage(problem))
        .setExecutionExceptionHandler((problem, command, parsed) -> report(problem, command));
  }

  @Command(description = "Prints the path of the agent's jar, for java -javaagent:PATH.")
  void jar() {
    System.out.println(Installation.locate().agentJar());
  }

  private static int reportUsage(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    String message = String.valueOf(problem.getMessage());
    if (problem instanceof UnmatchedArgumentException unmatched) {
      message = explain(unmatched.getUnmatched().get(0), command);
    } else if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(command.getErr());
      return ExitCode.BAD_INPUT;
    }
    command.getErr().println("horizon: " + message);
    return ExitCode.BAD_INPUT;
  }

  private static String explain(String argument, CommandLine command) {
    if (argument.matches("-(cp|classpath|jar|-class-path|[DX].+)")) {
      return "'" + argument + "' is for java: put -- before the java arguments";
    }
    if (argument.startsWith("-")) {
      List<String> options = new ArrayList<>();
      command.getCommandSpec().options().forEach(option -> options.add(option.longestName()));
      return BadInputException.describeUnknown("option", argument.split("=", 2)[0], options);
    }
    return command.getSubcommands().isEmpty()
        ? "unexpected argument '" + argument + "'"
        : BadInputException.describeUnknown("command", argument, command.getSubcommands().keySet());
  }

  private static int report(Exception problem, CommandLine command) {
    if (problem instanceof InterruptedException || Thread.currentThread().isInterrupted()) {
      return ExitCode.INTERRUPTED;
    }
    if (problem instanceof BadInputException) {
      command.getErr().println("horizon: " + problem.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (problem instanceof IOException || problem instanceof UncheckedIOException) {
      Throwable cause = problem instanceof UncheckedIOException ? problem.getCause() : problem;
      command.getErr().println("horizon: cannot go on: " + cause);
    } else {
      // A bug of ours. Picocli's own exit code for it would read as "the runs differ".
      problem.printStackTrace(command.getErr());
    }
    return ExitCode.TROUBLE;
  }
}
