package horizon.synthetic.ssj;

import horizon.api.Duration;
import horizon.api.Unit;
import horizon.synthetic.PeriodicNode;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The event of the independent and null models. */
@Duration(PeriodicNode.DURATION)
final class Tick extends Event {
  @Unit final PeriodicNode node;

  Tick(Simulator simulator, PeriodicNode node) {
    super(simulator);
    this.node = node;
  }

  @Override
  public void actions() {
    if (node.tick()) {
      schedule(PeriodicNode.PERIOD);
    }
  }
}
