package horizon.wireless.desmoj;

import desmoj.core.simulator.Experiment;
import horizon.wireless.cli.Command;
import horizon.wireless.network.Network;
import java.util.concurrent.TimeUnit;

/** Runs the routing model or the mesh on DESMO-J. */
public final class WirelessOnDesmoj {
  private WirelessOnDesmoj() {}

  public static void main(String[] arguments) {
    Command.run(arguments, WirelessOnDesmoj::simulate);
  }

  /** Returns when no packet is under way. */
  static void simulate(Network network) {
    Experiment.setEpsilon(TimeUnit.NANOSECONDS);
    Experiment.setReferenceUnit(TimeUnit.NANOSECONDS);
    var experiment = new Experiment("Wireless", false);
    experiment.setShowProgressBar(false);
    experiment.setSilent(true);
    new WirelessModel(network).connectToExperiment(experiment);
    experiment.start();
    // DESMO-J returns from start even if a handler threw.
    if (!experiment.isStopped()) {
      throw new IllegalStateException("the run broke off with packets under way");
    }
    experiment.finish();
  }
}
