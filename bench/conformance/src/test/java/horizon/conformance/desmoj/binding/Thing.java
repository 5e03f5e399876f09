package horizon.conformance.desmoj.binding;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Model;

/** An entity without state: either the one that stands for a unit, or one made for one event. */
final class Thing extends Entity {
  Thing(Model owner, String name) {
    super(owner, name, true);
  }
}
