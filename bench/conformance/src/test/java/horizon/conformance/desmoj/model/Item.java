package horizon.conformance.desmoj.model;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Model;

/** An entity without state. */
class Item extends Entity implements Cloneable {
  Item(Model owner) {
    super(owner, "item", true);
  }

  Item copy() {
    try {
      return (Item) clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }
}
