package horizon.lte.ssj;

import horizon.api.Duration;
import horizon.api.Unit;
import horizon.lte.network.Frame;
import horizon.lte.network.Reception;
import horizon.lte.network.Terminal;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A terminal works out the SINR of a transport block, and decodes it or fails to. */
@Duration(Frame.RECEIVE_DURATION)
final class Receive extends Event {
  @Unit private final Terminal terminal;
  private final Reception reception;

  Receive(Simulator simulator, Terminal terminal, Reception reception) {
    super(simulator);
    this.terminal = terminal;
    this.reception = reception;
  }

  @Override
  public void actions() {
    terminal.receive(reception);
  }
}
