package horizon.conformance.ssj.model;

import horizon.api.Duration;
import horizon.api.PartitionHost;
import horizon.api.Unit;
import horizon.conformance.partition.Country;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/** Runs a {@link Country} of so many towns for each of so many seeds. */
public final class Partitioned implements PartitionHost {
  public static void main(String[] arguments) {
    for (int seed = 0; seed < Integer.parseInt(arguments[1]); seed++) {
      Sim.init();
      Country country =
          new Country(
              Integer.parseInt(arguments[0]),
              seed,
              new Partitioned(),
              (unit, delay, work) -> new Work(unit, work).schedule(delay));
      country.start();
      Sim.start();
      country.report();
    }
  }

  @Override
  public double now() {
    return Sim.time();
  }

  @Override
  public void runLast(double time, Runnable work) {
    Event event =
        new Event() {
          @Override
          public void actions() {
            work.run();
          }
        };
    event.setPriority(Double.MAX_VALUE);
    event.setTime(time);
    Sim.getEventList().add(event);
  }

  @Override
  public void stop() {
    Sim.stop();
  }

  @Duration(1)
  private static final class Work extends Event {
    @SuppressWarnings("UnusedVariable") // The agent reads it.
    @Unit
    final Object unit;

    private final Runnable work;

    Work(Object unit, Runnable work) {
      this.unit = unit;
      this.work = work;
    }

    @Override
    public void actions() {
      work.run();
    }
  }
}
