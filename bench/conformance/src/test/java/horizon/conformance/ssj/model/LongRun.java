package horizon.conformance.ssj.model;

import horizon.api.Duration;
import horizon.api.Horizon;
import horizon.api.Unit;
import horizon.conformance.timing.Naps;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/**
 * Fresh events with fresh units, none of which the model keeps. The arguments are the number of
 * runs and the events in each.
 */
public final class LongRun {
  private static final int CHAINS = 20;

  private final Simulator simulator = new Simulator();
  private final Tally tally = new Tally();

  /** Makes a finished run that is still reachable costly. */
  private final long[] histogram = new long[1 << 16];

  private LongRun() {}

  public static void main(String[] arguments) {
    for (int run = Integer.parseInt(arguments[0]); run > 0; run--) {
      new LongRun().run(Integer.parseInt(arguments[1]));
    }
  }

  private void run(int events) {
    simulator.init();
    new Straggler(events).schedule(0);
    for (int i = 0; i < CHAINS; i++) {
      new Hop(events / CHAINS).schedule(i / 32.0);
    }
    simulator.start();
    System.out.println(tally.numberObs() + " " + tally.variance() + " " + histogram[1]);
  }

  /** Lets the whole run go ahead of it, so that only the window's bound holds the run back. */
  @Duration(1e9)
  final class Straggler extends Event {
    @Unit final Object unit = new Object();
    private final int events;

    Straggler(int events) {
      super(simulator);
      this.events = events;
    }

    @Override
    public void actions() {
      Naps.sleep(events / 5000);
    }
  }

  @Duration(1)
  final class Hop extends Event {
    @Unit final Object unit = new Object();
    private final int remaining;

    Hop(int remaining) {
      super(simulator);
      this.remaining = remaining;
    }

    @Override
    public void actions() {
      tally.add(simulator.time());
      Horizon.atRetirement(() -> histogram[remaining % histogram.length]++);
      if (remaining > 1) {
        new Hop(remaining - 1).schedule(1);
      }
    }
  }
}
