package horizon.conformance.ssj.model;

import horizon.api.Partition;
import horizon.api.Partitions;
import java.util.concurrent.locks.LockSupport;
import umontreal.ssj.simevents.Sim;

/** What the last of three partitions in a line does at time 5. The first is in an endless event. */
public enum Mishap {
  NONE,
  FALSE_LOOK_AHEAD,
  NO_LOOK_AHEAD,
  DEATH,
  EXCEPTION,
  EARLY_STOP;

  public static void main(String[] arguments) {
    Mishap mishap = valueOf(arguments[0]);
    Sim.init();
    Partitioned host = new Partitioned();
    Partitions partitions = new Partitions(3, Double.parseDouble(arguments[1]), host);
    partitions.link(0, 0, 1).link(0, 1, 2).crossingTime(20);
    for (Partition partition : partitions.local()) {
      partition.lookAhead(mishap == NO_LOOK_AHEAD && partition.number() > 0 ? 5 : 1000);
      if (partition.number() == 0 && mishap != NONE) {
        host.runLast(1, Mishap::hang);
      } else if (partition.number() == 2) {
        host.runLast(5, () -> mishap.befall(partition));
      }
    }
    partitions.start();
    Sim.start();
    partitions.finish(partition -> new byte[0]).forEach(result -> System.out.println("done"));
  }

  private static void hang() {
    while (true) {
      LockSupport.park();
    }
  }

  private void befall(Partition partition) {
    switch (this) {
      case FALSE_LOOK_AHEAD -> {
        try {
          partition.send(1, 6, new byte[0]);
        } catch (Throwable swallowed) {
          System.out.println("went on");
        }
      }
      case DEATH -> Runtime.getRuntime().halt(9);
      case EXCEPTION -> throw new ArithmeticException("the model's own");
      case EARLY_STOP -> Sim.stop();
      case NONE, NO_LOOK_AHEAD -> {}
    }
  }
}
