package horizon.conformance.guard;

import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/** A binary tree of events, each of which prints its number and its parent's. None are tied. */
final class Lineage {
  static final String NAME = "LINEAGE";
  static final long NAP_NANOS = 300_000;

  private static final int GENERATIONS = 7;

  private Lineage() {}

  static void play(Stage stage) {
    beget(stage, 0, 1, 0);
    stage.run();
  }

  /** The whole part of a time is the generation, and the thousandths are the event's number. */
  private static void beget(Stage stage, int generation, int number, double parentTime) {
    double time = generation + number / 1000.0;
    stage.after(
        time - parentTime,
        () -> {
          long end = System.nanoTime() + NAP_NANOS * (1 + new SplittableRandom(number).nextInt(3));
          while (System.nanoTime() < end) {
            LockSupport.parkNanos(NAP_NANOS);
          }
          System.out.println("event " + number + " of " + number / 2);
          for (int child = 0; child < 2 && generation < GENERATIONS; child++) {
            beget(stage, generation + 1, 2 * number + child, time);
          }
        });
  }
}
