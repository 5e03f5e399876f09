package horizon.conformance.desmoj.model;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.SimProcess;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;

/**
 * Parallel events and a process take turns many times. DESMO-J parks its scheduler once for each
 * turn of a process, so a wake-up left over from the agent would let both run at once.
 */
public final class Handovers {
  private static final int ROUNDS = 12_000;

  private Handovers() {}

  public static void main(String[] arguments) {
    Bench bench = new Bench("handovers");
    bench.getExperiment().traceOff(new TimeInstant(0));
    for (int i = 0; i < 3; i++) {
      new Tick(bench, i).schedule(new Item(bench), new TimeSpan(0.5));
    }
    new SimProcess(bench, "process", false) {
      @Override
      @SuppressWarnings("ThreadPriorityCheck") // Lets a scheduler that woke early get ahead.
      public void lifeCycle() throws SuspendExecution {
        for (int round = 0; round < ROUNDS; round++) {
          Thread.yield();
          System.out.println(presentTime() + " " + current());
          hold(new TimeSpan(1));
        }
      }
    }.activate();
    bench.run();
  }

  @Duration(1)
  private static final class Tick extends Event<Item> {
    private final int index;
    private int round;

    Tick(Model owner, int index) {
      super(owner, "tick", false);
      this.index = index;
    }

    @Override
    public void eventRoutine(Item item) {
      // Uneven, so that the scheduler's thread is woken at every stage of falling asleep.
      // Parking here would use the wake-up up.
      long end = System.nanoTime() + (++round * 37 + index * 101) % 300 * 150L;
      while (System.nanoTime() < end) {
        Thread.onSpinWait();
      }
      if (round < ROUNDS) {
        schedule(item, new TimeSpan(1));
      }
    }
  }
}
