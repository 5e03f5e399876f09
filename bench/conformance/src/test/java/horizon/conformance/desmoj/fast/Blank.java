package horizon.conformance.desmoj.fast;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Model;

/** An empty model, whose experiment writes no files. */
final class Blank extends Model {
  Blank() {
    super(null, "blank", false, false);
    Experiment experiment = new Experiment("blank", false);
    experiment.setShowProgressBar(false);
    connectToExperiment(experiment);
  }

  /** A submodel. */
  Blank(Blank owner) {
    super(owner, "part", false, false);
  }

  Entity newEntity(String name) {
    return new Entity(this, name, false) {};
  }

  @Override
  public String description() {
    return "Blank";
  }

  @Override
  public void init() {}

  @Override
  public void doInitialSchedules() {}
}
