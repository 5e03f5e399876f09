package horizon.lte.desmoj;

import desmoj.core.simulator.Experiment;
import horizon.lte.cli.Command;
import horizon.lte.network.Network;
import java.util.concurrent.TimeUnit;

/** Runs the LTE downlink on DESMO-J. */
public final class LteOnDesmoj {
  private LteOnDesmoj() {}

  public static void main(String[] arguments) {
    Command.run(arguments, LteOnDesmoj::simulate);
  }

  /** Returns when the last frame's events are done and the event list is empty. */
  static void simulate(Network network) {
    Experiment.setReferenceUnit(TimeUnit.MICROSECONDS);
    Experiment experiment = new Experiment("LTE", false);
    experiment.setSilent(true);
    experiment.setShowProgressBar(false);
    new LteModel(network).connectToExperiment(experiment);
    experiment.start();
    // An exception in an event ends only DESMO-J's own thread, and start returns as usual.
    if (!experiment.isStopped()) {
      throw new IllegalStateException("an event failed, so there are no results");
    }
    experiment.finish();
  }
}
