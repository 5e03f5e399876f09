package horizon.lte.jist;

import horizon.lte.network.Cell;
import horizon.lte.network.Frame;
import horizon.lte.network.Network;
import java.util.ArrayList;
import java.util.List;
import jist.runtime.JistAPI;

/** A network's entities and first events. */
final class Entities {
  private final List<CellEntity> cells = new ArrayList<>();
  private final List<TerminalEntity> terminals = new ArrayList<>();

  Entities(Network network) {
    MediumEntity medium = new MediumEntity.Handler(network.medium(), terminals).self;
    for (Cell cell : network.cells()) {
      cells.add(new CellEntity.Handler(cell, medium).self);
    }
    for (int number = 0; number < network.terminals().size(); number++) {
      CellEntity cell = cells.get(network.cellNumberOf(number));
      terminals.add(new TerminalEntity.Handler(network.terminals().get(number), cell).self);
    }
  }

  void start() {
    cells.forEach(CellEntity::allocate);
    JistAPI.sleep(Frame.MEASURE_START);
    terminals.forEach(TerminalEntity::measure);
  }
}
