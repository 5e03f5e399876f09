package horizon.wireless.ssj;

import horizon.wireless.cli.Command;
import horizon.wireless.network.Network;
import umontreal.ssj.simevents.Simulator;

/** Runs the routing model or the mesh on SSJ. */
public final class WirelessOnSsj {
  private WirelessOnSsj() {}

  public static void main(String[] arguments) {
    Command.run(arguments, network -> simulate(network, new Simulator()));
  }

  /** Returns when no packet is under way. */
  static void simulate(Network network, Simulator simulator) {
    simulator.init();
    network.start(new SsjScheduler(simulator));
    // In a very short run nobody sends, and SSJ refuses to start without an event.
    if (!simulator.getEventList().isEmpty()) {
      simulator.start();
    }
  }
}
