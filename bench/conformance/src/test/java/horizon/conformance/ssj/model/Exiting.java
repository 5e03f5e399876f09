package horizon.conformance.ssj.model;

import umontreal.ssj.simevents.Sim;
import umontreal.ssj.stat.Tally;

/** A declared event ends the JVM, and a shutdown hook reports. */
public final class Exiting {
  public static final int STATUS = 7;

  private Exiting() {}

  public static void main(String[] arguments) {
    Tally tally = new Tally();
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> System.out.println("hook " + tally.numberObs())));
    Sim.init();
    Network.run(
        node -> {
          tally.add(node.value());
          System.out.println(node);
          if (node.index == 3 && node.steps == 30) {
            System.exit(STATUS);
          }
        });
  }
}
