package horizon.wireless.desmoj;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Model;
import horizon.wireless.network.NodeModule;

/** Stands for a module, since the agent takes an event's entity as its unit. */
final class ModuleEntity extends Entity {
  final NodeModule unit;

  ModuleEntity(Model model, NodeModule unit) {
    super(model, unit.toString(), false);
    this.unit = unit;
  }
}
