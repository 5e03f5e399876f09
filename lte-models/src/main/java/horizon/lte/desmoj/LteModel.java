package horizon.lte.desmoj;

import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeSpan;
import horizon.lte.network.Cell;
import horizon.lte.network.Frame;
import horizon.lte.network.Medium;
import horizon.lte.network.Network;
import horizon.lte.network.Reception;
import horizon.lte.network.Terminal;
import java.util.ArrayList;
import java.util.List;

/**
 * A network's entities and first events. No event changes it, so any may use it to address a unit.
 */
final class LteModel extends Model {
  private final Network network;
  private final List<UnitEntity<Cell>> cells = new ArrayList<>();
  private final List<UnitEntity<Terminal>> terminals = new ArrayList<>();

  @SuppressWarnings("NullAway.Init") // An entity needs an experiment, which comes just before init.
  private UnitEntity<Medium> medium;

  LteModel(Network network) {
    super(null, "LTE", false, false);
    this.network = network;
  }

  @Override
  public String description() {
    return "The downlink of an LTE network.";
  }

  @Override
  public void init() {
    medium = new UnitEntity<>(this, "Medium", network.medium());
    for (Cell cell : network.cells()) {
      cells.add(new UnitEntity<>(this, "Cell", cell));
    }
    for (Terminal terminal : network.terminals()) {
      terminals.add(new UnitEntity<>(this, "Terminal", terminal));
    }
  }

  @Override
  public void doInitialSchedules() {
    for (UnitEntity<Cell> cell : cells) {
      new Allocate(this).schedule(cell, new TimeSpan(0));
    }
    for (int number = 0; number < terminals.size(); number++) {
      new Measure(this, cells.get(network.cellNumberOf(number)))
          .schedule(terminals.get(number), new TimeSpan(Frame.MEASURE_START));
    }
  }

  UnitEntity<Medium> medium() {
    return medium;
  }

  UnitEntity<Terminal> addresseeOf(Reception reception) {
    return terminals.get(reception.transportBlock().terminal());
  }
}
