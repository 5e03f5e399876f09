package horizon.synthetic.ssj;

import horizon.synthetic.Hold;
import horizon.synthetic.ModelRunner;
import horizon.synthetic.Node;
import horizon.synthetic.Parameters;
import horizon.synthetic.PeriodicNode;
import horizon.synthetic.Phold;
import horizon.synthetic.QueueingNetwork;
import horizon.synthetic.legacy.Legacy;
import java.util.List;
import umontreal.ssj.simevents.Simulator;

/** Runs a synthetic model on SSJ: {@code MODEL [key=value...]}. */
public final class SyntheticOnSsj implements ModelRunner {
  public static void main(String[] args) throws InterruptedException {
    new SyntheticOnSsj().runFromCommandLine(args);
  }

  @Override
  public String run(String model, Parameters parameters) {
    Simulator simulator = new Simulator();
    simulator.init();
    return switch (model) {
      case "independent" -> runPeriodic(PeriodicNode.independentModel(parameters), simulator);
      case "null" -> runPeriodic(PeriodicNode.nullModel(parameters), simulator);
      case "phold" -> runPhold(new Phold(parameters), simulator);
      case "queueing" -> ServiceEvent.run(new QueueingNetwork(parameters), simulator);
      case "legacy" -> new LegacyEvents(new Legacy(parameters), simulator).run();
      case "hold" -> HoldEvent.run(new Hold(parameters), simulator);
      case "agents" -> StepEvent.run(parameters, simulator);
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

  private static String runPeriodic(List<PeriodicNode> nodes, Simulator simulator) {
    for (PeriodicNode node : nodes) {
      new Tick(simulator, node).schedule(0);
    }
    simulator.start();
    return Node.report(nodes, simulator.time());
  }

  private static String runPhold(Phold phold, Simulator simulator) {
    phold.start(new PholdEvents(simulator));
    simulator.start();
    return phold.report(simulator.time());
  }
}
