package horizon.cli.desmoj;

import desmoj.core.dist.ContDistExponential;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import desmoj.core.statistic.Histogram;
import desmoj.core.statistic.Tally;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * A model that writes every kind of DESMO-J's output. Its arguments switch on {@code bar}, the
 * progress bar; {@code fail}, an event that throws; and {@code linger}, which gives the agent's run
 * another date and computation duration than stock's.
 */
public final class Shop extends Model {
  private final List<String> switches;
  private ContDistExponential gaps;
  private Tally tally;
  private Histogram histogram;

  private Shop(List<String> switches) {
    super(null, "Shop", true, true);
    this.switches = switches;
  }

  public static void main(String[] args) throws InterruptedException {
    List<String> switches = List.of(args);
    var experiment =
        new Experiment(
            "shop",
            ".",
            outputs("Report", true),
            outputs("Trace", true),
            outputs("Error", false),
            outputs("Debug", false));
    new Shop(switches).connectToExperiment(experiment);
    experiment.setShowProgressBar(switches.contains("bar"));
    experiment.traceOn(new TimeInstant(0));
    experiment.debugOn(new TimeInstant(0));
    experiment.stop(new TimeInstant(10));
    experiment.start();
    if (switches.contains("linger") && isUnderAgent()) {
      Thread.sleep(2000);
    }
    experiment.report();
    experiment.finish();
  }

  @SuppressWarnings("NonApiType") // Experiment takes no other list.
  private static ArrayList<String> outputs(String kind, boolean xml) {
    var types = new ArrayList<String>();
    types.add("desmoj.core.report.HTML" + kind + "Output");
    types.add("desmoj.core.report.ASCII" + kind + "Output");
    if (xml) {
      types.add("desmoj.extensions.xml.report.XML" + kind + "Output");
    }
    return types;
  }

  private static boolean isUnderAgent() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(argument -> argument.startsWith("-javaagent"));
  }

  @Override
  public String description() {
    return "Customers arrive.";
  }

  @Override
  public void init() {
    gaps = new ContDistExponential(this, "Gaps", 1, true, true);
    tally = new Tally(this, "Tally", true, true);
    histogram = new Histogram(this, "Histogram", 0, 3, 3, true, true);
  }

  @Override
  public void doInitialSchedules() {
    new ExternalEvent(this, "Arrival", true) {
      @Override
      public void eventRoutine() {
        if (switches.contains("fail")) {
          throw new IllegalStateException("boom");
        }
        double gap = gaps.sample();
        tally.update(gap);
        histogram.update(gap);
        this.sendWarning("crowded", "door", "an arrival", "none");
        schedule(new TimeSpan(gap));
      }
    }.schedule(new TimeSpan(0));
  }
}
