package horizon.conformance.guard;

import java.util.concurrent.locks.LockSupport;

/** Events that add to common fields before and after their work, and a few that report them. */
final class Statistics {
  static final String NAME = "STATISTICS";
  static final int EVENTS = 600;

  private static long begun;

  private double sum;
  private int open;

  /** A subclass's constructor sees what that of its superclass has added. */
  private static class Meter {
    float reading;

    Meter() {
      tick();
    }

    final void tick() {
      reading += 0.1f;
    }
  }

  private static final class DoubledMeter extends Meter {
    DoubledMeter() {
      reading *= 2;
    }
  }

  private Meter meter = new Meter();

  private Statistics() {}

  static void play(Stage stage) {
    Statistics statistics = new Statistics();
    for (int i = 0; i < EVENTS; i++) {
      int event = i;
      stage.after(event, () -> statistics.handle(event));
    }
    stage.run();
    statistics.report();
  }

  private void handle(int event) {
    begun++;
    open++;
    meter.tick();
    LockSupport.parkNanos(event % 3 == 0 ? 1_500_000 : 200_000);
    sum += Math.exp(event % 37) / 3;
    open--;
    if (event % 100 == 50) {
      meter = new DoubledMeter();
    } else if (event % 100 == 99) {
      report();
    }
  }

  private void report() {
    System.out.println(begun + " " + open + " " + sum + " " + meter.reading);
  }
}
