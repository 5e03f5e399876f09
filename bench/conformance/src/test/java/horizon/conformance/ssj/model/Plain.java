package horizon.conformance.ssj.model;

import umontreal.ssj.simevents.Sim;

/** A network that does nothing special. */
public final class Plain {
  public static final int EVENTS = Network.NODES * Network.STEPS;

  private Plain() {}

  public static void main(String[] arguments) {
    System.out.println("started");
    Sim.init();
    Network.run(node -> System.out.println(node));
  }
}
