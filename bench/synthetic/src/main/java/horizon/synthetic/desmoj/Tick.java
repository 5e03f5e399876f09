package horizon.synthetic.desmoj;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.synthetic.PeriodicNode;

/** The event of the independent and null models. */
@Duration(PeriodicNode.DURATION)
final class Tick extends Event<NodeEntity<PeriodicNode>> {
  Tick(Model model) {
    super(model, "Tick", false);
  }

  @Override
  public void eventRoutine(NodeEntity<PeriodicNode> entity) {
    if (entity.node.tick()) {
      schedule(entity, new TimeSpan(PeriodicNode.PERIOD));
    }
  }
}
