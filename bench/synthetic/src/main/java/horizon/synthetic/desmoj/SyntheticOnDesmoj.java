package horizon.synthetic.desmoj;

import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Model;
import horizon.synthetic.Hold;
import horizon.synthetic.ModelRunner;
import horizon.synthetic.Node;
import horizon.synthetic.Parameters;
import horizon.synthetic.PeriodicNode;
import horizon.synthetic.Phold;
import horizon.synthetic.QueueingNetwork;
import horizon.synthetic.legacy.Legacy;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a synthetic model on DESMO-J: {@code MODEL [key=value...]}. */
public final class SyntheticOnDesmoj implements ModelRunner {
  public static void main(String[] args) throws InterruptedException {
    new SyntheticOnDesmoj().runFromCommandLine(args);
  }

  @Override
  public String run(String model, Parameters parameters) {
    Experiment.setEpsilon(TimeUnit.NANOSECONDS);
    Experiment.setReferenceUnit(TimeUnit.NANOSECONDS);
    return switch (model) {
      case "independent" -> runPeriodic(PeriodicNode.independentModel(parameters));
      case "null" -> runPeriodic(PeriodicNode.nullModel(parameters));
      case "phold" -> runPhold(new Phold(parameters));
      case "queueing" -> runQueueing(new QueueingNetwork(parameters));
      case "legacy" -> runLegacy(new Legacy(parameters));
      case "hold" -> runHold(new Hold(parameters));
      case "agents" -> runAgents(parameters);
      default ->
          throw Parameters.unknown(
              "model",
              model,
              "independent",
              "phold",
              "queueing",
              "null",
              "legacy",
              "hold",
              "agents");
    };
  }

  private static String runPeriodic(List<PeriodicNode> nodes) {
    return Node.report(nodes, simulate(new PeriodicModel(nodes)));
  }

  private static String runPhold(Phold phold) {
    phold.requireExactTimes();
    return phold.report(simulate(new PholdModel(phold)));
  }

  private static String runQueueing(QueueingNetwork network) {
    return network.report(simulate(new QueueingModel(network)));
  }

  private static String runLegacy(Legacy legacy) {
    var model = new LegacyModel(legacy);
    return model.report(simulate(model));
  }

  private static String runHold(Hold hold) {
    return hold.report(simulate(new HoldModel(hold)));
  }

  private static String runAgents(Parameters parameters) {
    var model = new AgentsModel(parameters);
    simulate(model);
    return model.world.report();
  }

  /** Runs silently until the model stops, and returns the time of the last event. */
  private static double simulate(Model model) {
    Experiment experiment = new Experiment(model.getName(), false);
    experiment.setSilent(true);
    experiment.setShowProgressBar(false);
    model.connectToExperiment(experiment);
    experiment.start();
    // An exception in an event ends only DESMO-J's own thread, and start returns as usual.
    if (!experiment.isStopped()) {
      throw new IllegalStateException("an event failed, so there are no results");
    }
    experiment.finish();
    return model.presentTime().getTimeAsDouble();
  }
}
