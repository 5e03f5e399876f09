package horizon.conformance.desmoj.binding;

import desmoj.core.simulator.Model;
import desmoj.core.simulator.ModelComponent;

/** A main model or submodel that only owns things. */
class Part extends Model {
  Part(Model owner, String name) {
    super(owner, name, true, true);
  }

  @Override
  public String description() {
    return "generated";
  }

  @Override
  public void init() {}

  @Override
  public void doInitialSchedules() {}

  /** Lets its events be scheduled on the entities of other parts. */
  static final class Open extends Part {
    Open(Model owner, String name) {
      super(owner, name);
    }

    @Override
    protected boolean checkCompatibility(ModelComponent other) {
      return true;
    }
  }
}
