package horizon.conformance.desmoj.model;

import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;

/** An empty model on an experiment of its own, which traces everything into DESMO-J's files. */
class Bench extends Model {
  Bench(String name) {
    this(new Experiment(name));
  }

  Bench(Experiment experiment) {
    super(null, experiment.getName(), true, true);
    experiment.setShowProgressBar(false);
    connectToExperiment(experiment);
    experiment.traceOn(new TimeInstant(0));
  }

  /** A submodel. */
  Bench(Bench owner, String name) {
    super(owner, name, true, true);
  }

  @Override
  public String description() {
    return "A scenario";
  }

  @Override
  public void init() {}

  @Override
  public void doInitialSchedules() {}

  /** Runs the experiment and prints all that it wrote. */
  void run() {
    getExperiment().start();
    finish();
  }

  void finish() {
    getExperiment().report();
    getExperiment().finish();
    OutputFiles.print(getExperiment());
  }
}
