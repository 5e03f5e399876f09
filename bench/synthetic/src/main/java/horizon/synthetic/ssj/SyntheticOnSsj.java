package horizon.synthetic.ssj;

import horizon.synthetic.ModelRunner;
import horizon.synthetic.Node;
import horizon.synthetic.Parameters;
import horizon.synthetic.PeriodicNode;
import horizon.synthetic.Phold;
import java.util.List;
import umontreal.ssj.simevents.Simulator;

/** Runs a synthetic model on SSJ: {@code independent|phold|null [key=value...]}. */
public final class SyntheticOnSsj implements ModelRunner {
  public static void main(String[] args) throws InterruptedException {
    new SyntheticOnSsj().runFromCommandLine(args);
  }

  @Override
  public String run(String model, Parameters parameters) {
    Simulator simulator = new Simulator();
    simulator.init();
    List<? extends Node> nodes =
        switch (model) {
          case "independent" -> start(PeriodicNode.independentModel(parameters), simulator);
          case "null" -> start(PeriodicNode.nullModel(parameters), simulator);
          case "phold" -> start(new Phold(parameters), simulator);
          default -> throw Parameters.unknown("model", model, "independent", "phold", "null");
        };
    simulator.start();
    return Node.report(nodes, simulator.time());
  }

  private static List<? extends Node> start(List<PeriodicNode> nodes, Simulator simulator) {
    for (PeriodicNode node : nodes) {
      new Tick(simulator, node).schedule(0);
    }
    return nodes;
  }

  private static List<? extends Node> start(Phold phold, Simulator simulator) {
    phold.start(new PholdEvents(simulator));
    return phold.stations();
  }
}
