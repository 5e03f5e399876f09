package horizon.lte.desmoj;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import horizon.api.Duration;
import horizon.lte.network.Frame;
import horizon.lte.network.Reception;
import horizon.lte.network.Terminal;

/** A terminal works out the SINR of a transport block, and decodes it or fails to. */
@Duration(Frame.RECEIVE_DURATION)
final class Receive extends Event<UnitEntity<Terminal>> {
  private final Reception reception;

  Receive(Model model, Reception reception) {
    super(model, "Receive", false);
    this.reception = reception;
  }

  @Override
  public void eventRoutine(UnitEntity<Terminal> terminal) {
    terminal.unit.receive(reception);
  }
}
