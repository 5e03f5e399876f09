package horizon.lte.ssj;

import horizon.api.Duration;
import horizon.api.Unit;
import horizon.lte.network.Cell;
import horizon.lte.network.Frame;
import horizon.lte.network.Terminal;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A terminal's channel fades on, and the terminal measures it for its cell. */
@Duration(Frame.MEASURE_DURATION)
final class Measure extends Event {
  @Unit private final Terminal terminal;
  private final Cell cell;

  Measure(Simulator simulator, Terminal terminal, Cell cell) {
    super(simulator);
    this.terminal = terminal;
    this.cell = cell;
  }

  @Override
  public void actions() {
    new Report(sim, cell, terminal.measure()).schedule(Frame.REPORT_DELAY);
    if (terminal.hasNextFrame()) {
      schedule(Frame.LENGTH);
    }
  }
}
