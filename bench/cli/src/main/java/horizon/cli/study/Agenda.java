package horizon.cli.study;

import horizon.cli.diff.AgentLines;
import horizon.cli.launch.BadInputException;
import horizon.cli.study.file.Study;
import horizon.cli.study.run.Ending;
import horizon.cli.study.run.Order;
import horizon.cli.study.run.Workplace;
import horizon.cli.study.store.Result;
import horizon.cli.study.store.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The runs that are still to do. Any thread may take some, and reports each one's end. */
public final class Agenda {
  private static final int AGENT_REFUSED = 2;

  private final Setting setting;
  private final Study study;
  private final StudyFolder folder;
  private final Metrics metrics;
  private final Progress progress;
  private final int[] pending;
  private int taken;

  public Agenda(Setting setting, StudyFolder folder, boolean retriesFailed) {
    this.setting = setting;
    this.folder = folder;
    study = setting.study();
    metrics = new Metrics(study);
    // Replication by replication, so that any part is a fair sample of the whole.
    pending =
        IntStream.range(0, study.runs())
            .map(turn -> turn % study.points() * study.replications() + turn / study.points())
            .filter(
                run -> folder.resultOf(run).map(done -> retriesFailed && !done.isOk()).orElse(true))
            .toArray();
    progress = new Progress(study.runs(), study.runs() - pending.length);
  }

  public StudyFolder folder() {
    return folder;
  }

  /** How many runs it had at first. */
  public int size() {
    return pending.length;
  }

  public synchronized int left() {
    return pending.length - taken;
  }

  /** Empty once all are taken. The runs of a last round that cannot fill the cores share them. */
  public synchronized List<Order> take(int most, int cores) {
    List<Order> orders = new ArrayList<>();
    int lastRound = pending.length % cores;
    for (; orders.size() < most && taken < pending.length; taken++) {
      int left = pending.length - taken;
      int threads = left > lastRound ? 1 : (cores + lastRound - left) / lastRound;
      int run = pending[taken];
      orders.add(
          new Order(run, run / study.replications(), study.fill(setting.command(), run), threads));
    }
    return orders;
  }

  /** The run's output must be in its place in the folder. */
  public void report(int run, Ending ending) throws IOException {
    Path outputs = folder.outputsOf(run);
    if (ending.exitCode() == AGENT_REFUSED) {
      requireAgentStarted(outputs);
    }
    List<String> values;
    String problem;
    try {
      values = metrics.in(outputs);
      int missing = values.indexOf("");
      problem = missing < 0 ? "" : "printed no " + study.metrics().get(missing).name();
    } catch (Metrics.RunawayException e) {
      values = List.of();
      problem = "a metric's pattern took too long on its output";
    }
    if (ending.timedOut()) {
      problem = "passed its time limit";
    } else if (ending.exitCode() != 0) {
      problem = "exit code " + ending.exitCode();
    }
    if (!problem.isEmpty()) {
      values = Collections.nCopies(study.metrics().size(), "");
    }
    folder.record(
        new Result(
            run + 1, problem, values, ending.seconds(), ending.threads(), ending.sharedJvm()));
    progress.ended(problem.isEmpty());
  }

  /** An option that the agent refuses would fail every run. */
  private void requireAgentStarted(Path outputs) throws IOException {
    Path stderr = outputs.resolve(Workplace.STDERR);
    List<String> lines = AgentLines.in(stderr);
    if (!study.agentOptions().isEmpty()
        && Files.size(outputs.resolve(Workplace.STDOUT)) == 0
        && !lines.isEmpty()
        && AgentLines.areAllOf(stderr)) {
      throw new BadInputException(lines.get(0).replaceFirst("^horizon: ", "agent: "));
    }
  }
}
