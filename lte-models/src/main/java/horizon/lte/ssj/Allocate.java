package horizon.lte.ssj;

import horizon.api.Duration;
import horizon.api.Unit;
import horizon.lte.network.Cell;
import horizon.lte.network.Frame;
import horizon.lte.network.Network;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A cell fills a downlink TTI. */
@Duration(Frame.ALLOCATE_DURATION)
final class Allocate extends Event {
  @Unit private final Cell cell;
  private final Network network;

  Allocate(Simulator simulator, Cell cell, Network network) {
    super(simulator);
    this.cell = cell;
    this.network = network;
  }

  @Override
  public void actions() {
    new Carry(sim, network.medium(), network, cell.allocate()).schedule(Frame.ALLOCATE_DURATION);
    if (cell.hasNextFrame()) {
      schedule(Frame.LENGTH);
    }
  }
}
