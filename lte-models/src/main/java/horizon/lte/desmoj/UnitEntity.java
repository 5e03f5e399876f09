package horizon.lte.desmoj;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Model;

/** The entity of a cell, a terminal or the medium. An event's entity is its unit. */
final class UnitEntity<T> extends Entity {
  final T unit;

  UnitEntity(Model owner, String name, T unit) {
    super(owner, name, false);
    this.unit = unit;
  }
}
