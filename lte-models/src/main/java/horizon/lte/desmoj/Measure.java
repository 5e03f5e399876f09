package horizon.lte.desmoj;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.lte.network.Cell;
import horizon.lte.network.Frame;
import horizon.lte.network.Terminal;

/** A terminal's channel fades on, and the terminal measures it for its cell. */
@Duration(Frame.MEASURE_DURATION)
final class Measure extends Event<UnitEntity<Terminal>> {
  private final UnitEntity<Cell> cell;

  Measure(Model model, UnitEntity<Cell> cell) {
    super(model, "Measure", false);
    this.cell = cell;
  }

  @Override
  public void eventRoutine(UnitEntity<Terminal> terminal) {
    new Report(getModel(), terminal.unit.measure())
        .schedule(cell, new TimeSpan(Frame.REPORT_DELAY));
    if (terminal.unit.hasNextFrame()) {
      schedule(terminal, new TimeSpan(Frame.LENGTH));
    }
  }
}
