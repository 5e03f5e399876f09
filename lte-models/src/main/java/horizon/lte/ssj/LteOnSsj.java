package horizon.lte.ssj;

import horizon.lte.cli.Command;
import horizon.lte.network.Cell;
import horizon.lte.network.Frame;
import horizon.lte.network.Network;
import horizon.lte.network.Terminal;
import java.util.List;
import umontreal.ssj.simevents.Simulator;

/** Runs the LTE downlink on SSJ. */
public final class LteOnSsj {
  private LteOnSsj() {}

  public static void main(String[] arguments) {
    Command.run(arguments, network -> simulate(network, new Simulator()));
  }

  /** Returns when the last frame's events are done and the event list is empty. */
  static void simulate(Network network, Simulator simulator) {
    simulator.init();
    for (Cell cell : network.cells()) {
      new Allocate(simulator, cell, network).schedule(0);
    }
    List<Terminal> terminals = network.terminals();
    for (int number = 0; number < terminals.size(); number++) {
      new Measure(simulator, terminals.get(number), network.cellOf(number))
          .schedule(Frame.MEASURE_START);
    }
    simulator.start();
  }
}
