package horizon.lte.desmoj;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.lte.network.Frame;
import horizon.lte.network.Medium;
import horizon.lte.network.Reception;
import horizon.lte.network.Transmission;

/** The medium takes a cell's transmission, and passes them all on once it has the last. */
@Duration(Frame.CARRY_DURATION)
final class Carry extends Event<UnitEntity<Medium>> {
  private final LteModel model;
  private final Transmission transmission;

  Carry(LteModel model, Transmission transmission) {
    super(model, "Carry", false);
    this.model = model;
    this.transmission = transmission;
  }

  @Override
  public void eventRoutine(UnitEntity<Medium> medium) {
    for (Reception reception : medium.unit.carry(transmission)) {
      new Receive(model, reception)
          .schedule(model.addresseeOf(reception), new TimeSpan(Frame.CARRY_DURATION));
    }
  }
}
