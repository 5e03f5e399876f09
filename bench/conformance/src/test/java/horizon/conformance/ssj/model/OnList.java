package horizon.conformance.ssj.model;

import horizon.conformance.ssj.binding.ListChoice;
import umontreal.ssj.simevents.Sim;

/** Runs a network on the event list that the argument names. */
public final class OnList {
  private OnList() {}

  public static void main(String[] arguments) {
    Sim.init(ListChoice.valueOf(arguments[0]).create());
    Network.run(node -> System.out.println(node));
  }
}
