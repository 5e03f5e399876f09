package horizon.cli.compare;

import horizon.cli.diff.AgentLines;
import horizon.cli.diff.Difference;
import horizon.cli.diff.Masks;
import horizon.cli.diff.OutputComparer;
import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.AgentStats;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Model;
import horizon.cli.partition.Conductor;
import horizon.cli.scratch.ScratchFolder;
import horizon.cli.scratch.ViewPlanner;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs a model under the agent and under stock, and reports whether the results are the same. */
public final class Comparison {
  private final Installation installation;
  private final Model model;
  private final AgentOptions options;
  private final int jvms;
  private final Masks masks;
  private final Report report;

  public Comparison(
      Installation installation,
      Model model,
      AgentOptions options,
      int jvms,
      Masks masks,
      PrintStream out) {
    this.installation = installation;
    this.model = model;
    this.options = options;
    this.jvms = jvms;
    this.masks = masks;
    this.report = new Report(out);
  }

  /** Compares in views that hold what {@code plan} has so far, and the model's own files. */
  public Verdict run(ViewPlanner plan) throws IOException, InterruptedException {
    if (!model.bundled()) {
      // Before the scratch folder exists, since it may lie within the working directory.
      plan.copy(Path.of("."));
    }
    try (var scratch = new ScratchFolder()) {
      List<String> arguments = Stage.argumentsOf(model, plan, scratch.path(), report::redirected);
      var agentFiles = new AgentFiles(options, model, plan.workingDirectory(), scratch.path());
      Verdict verdict;
      try (var stage = new Stage(scratch.path(), plan)) {
        verdict = judge(stage, arguments, agentFiles);
      }
      if (verdict == Verdict.DIFFERENT || verdict == Verdict.STOCK_DIFFERS_FROM_ITSELF) {
        scratch.keep();
        report.kept(scratch.path());
      }
      return verdict;
    }
  }

  private Verdict judge(Stage stage, List<String> arguments, AgentFiles agentFiles)
      throws IOException, InterruptedException {
    // The agent goes first, so that a mistyped option does not cost a whole stock run.
    Run agent =
        stage.run("agent", Conductor.command(installation, jvms, agentFiles.options(), arguments));
    Optional<AgentStats> stats = agentFiles.collectStats();
    FalseStart.rejectBadInput(model, agent, stats);
    if (jvms > 1) {
      FalseStart.rejectWrongPartitions(agent, stats);
    }
    List<String> withRepairs =
        installation.underAgent(agentFiles.options().forOneJvm().with("sync", "stock"), arguments);
    boolean repaired = stats.filter(AgentStats::hostNeedsRepairs).isPresent();
    if (repaired) {
      report.stockDoesNotStart();
    }
    List<String> baseline = repaired ? withRepairs : installation.stock(arguments);
    Run stock = stage.run("stock", baseline);
    if (!repaired && MissingDisplay.stopped(stock) && !MissingDisplay.stopped(agent)) {
      repaired = true;
      report.stockNeedsADisplay();
      baseline = withRepairs;
      stock = stage.run("stock-repaired", baseline);
    }
    OutputComparer errors =
        repaired
            ? OutputComparer.allowingAgentLinesInBoth(masks)
            : OutputComparer.allowingAgentLines(masks);
    if (FalseStart.happened(stock, agent, stats)) {
      report.didNotStart(stock, model);
      return Verdict.MODEL_DID_NOT_START;
    }
    List<String> agentLines = new ArrayList<>(AgentLines.in(agent.stderr()));
    agentLines.removeAll(AgentLines.in(stock.stderr()));
    report.measurements(stock, agent, options, stats, agentLines);

    Optional<Difference> difference = stock.firstDifference(agent, masks, errors);
    if (difference.isEmpty()) {
      report.identical(stock);
      return Verdict.IDENTICAL;
    }
    Run again = stage.run("stock-again", baseline);
    Optional<Difference> unrepeatable = stock.firstDifference(again, masks, errors);
    if (unrepeatable.isPresent()) {
      report.stockDiffersFromItself(unrepeatable.get());
      return Verdict.STOCK_DIFFERS_FROM_ITSELF;
    }
    report.different(difference.get(), stock, agent, jvms > 1);
    return Verdict.DIFFERENT;
  }
}
