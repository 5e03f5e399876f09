package horizon.lte.ssj;

import horizon.api.Duration;
import horizon.api.Unit;
import horizon.lte.network.Cell;
import horizon.lte.network.Feedback;
import horizon.lte.network.Frame;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A terminal's feedback reaches its cell in an uplink TTI. */
@Duration(Frame.REPORT_DURATION)
final class Report extends Event {
  @Unit private final Cell cell;
  private final Feedback feedback;

  Report(Simulator simulator, Cell cell, Feedback feedback) {
    super(simulator);
    this.cell = cell;
    this.feedback = feedback;
  }

  @Override
  public void actions() {
    cell.accept(feedback);
  }
}
