package horizon.lte.desmoj;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import horizon.api.Duration;
import horizon.lte.network.Cell;
import horizon.lte.network.Feedback;
import horizon.lte.network.Frame;

/** A terminal's feedback reaches its cell in an uplink TTI. */
@Duration(Frame.REPORT_DURATION)
final class Report extends Event<UnitEntity<Cell>> {
  private final Feedback feedback;

  Report(Model model, Feedback feedback) {
    super(model, "Report", false);
    this.feedback = feedback;
  }

  @Override
  public void eventRoutine(UnitEntity<Cell> cell) {
    cell.unit.accept(feedback);
  }
}
