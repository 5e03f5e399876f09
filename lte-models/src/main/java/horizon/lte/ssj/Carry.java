package horizon.lte.ssj;

import horizon.api.Duration;
import horizon.api.Unit;
import horizon.lte.network.Frame;
import horizon.lte.network.Medium;
import horizon.lte.network.Network;
import horizon.lte.network.Reception;
import horizon.lte.network.Transmission;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The medium takes a cell's transmission, and passes them all on once it has the last. */
@Duration(Frame.CARRY_DURATION)
final class Carry extends Event {
  @Unit private final Medium medium;
  private final Network network;
  private final Transmission transmission;

  Carry(Simulator simulator, Medium medium, Network network, Transmission transmission) {
    super(simulator);
    this.medium = medium;
    this.network = network;
    this.transmission = transmission;
  }

  @Override
  public void actions() {
    for (Reception reception : medium.carry(transmission)) {
      new Receive(sim, network.addresseeOf(reception), reception).schedule(Frame.CARRY_DURATION);
    }
  }
}
