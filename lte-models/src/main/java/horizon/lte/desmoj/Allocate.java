package horizon.lte.desmoj;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.lte.network.Cell;
import horizon.lte.network.Frame;

/** A cell fills a downlink TTI. */
@Duration(Frame.ALLOCATE_DURATION)
final class Allocate extends Event<UnitEntity<Cell>> {
  private final LteModel model;

  Allocate(LteModel model) {
    super(model, "Allocate", false);
    this.model = model;
  }

  @Override
  public void eventRoutine(UnitEntity<Cell> cell) {
    new Carry(model, cell.unit.allocate())
        .schedule(model.medium(), new TimeSpan(Frame.ALLOCATE_DURATION));
    if (cell.unit.hasNextFrame()) {
      schedule(cell, new TimeSpan(Frame.LENGTH));
    }
  }
}
