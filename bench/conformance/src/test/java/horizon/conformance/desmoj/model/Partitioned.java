package horizon.conformance.desmoj.model;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Event;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.SortedMapEventList;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.api.PartitionHost;
import horizon.conformance.partition.Country;
import java.util.IdentityHashMap;

/** Runs a {@link Country} for each of so many seeds; with a third argument, on the default list. */
public final class Partitioned extends Model implements PartitionHost {
  private final IdentityHashMap<Object, Entity> entities = new IdentityHashMap<>();
  private final Country country;

  private Partitioned(int towns, int seed) {
    super(null, "Country", false, false);
    country =
        new Country(
            towns,
            seed,
            this,
            (unit, delay, work) ->
                new Work(work).schedule(entities.get(unit), new TimeSpan(delay)));
  }

  public static void main(String[] arguments) {
    for (int seed = 0; seed < Integer.parseInt(arguments[1]); seed++) {
      Experiment experiment = new Experiment("Country", false);
      experiment.setSilent(true);
      experiment.setShowProgressBar(false);
      if (arguments.length == 2) {
        experiment.setEventList(SortedMapEventList.class);
      }
      Partitioned model = new Partitioned(Integer.parseInt(arguments[0]), seed);
      model.connectToExperiment(experiment);
      experiment.start();
      experiment.finish();
      model.country.report();
    }
  }

  @Override
  public String description() {
    return "Towns that trade.";
  }

  @Override
  public void init() {
    country.units().forEach(unit -> entities.put(unit, new Entity(this, "Unit", false) {}));
  }

  @Override
  public void doInitialSchedules() {
    country.start();
  }

  @Override
  public double now() {
    return presentTime().getTimeAsDouble();
  }

  @Override
  public void runLast(double time, Runnable work) {
    ExternalEvent event =
        new ExternalEvent(this, "Horizon", false) {
          @Override
          public void eventRoutine() {
            work.run();
          }
        };
    event.setSchedulingPriority(Integer.MIN_VALUE);
    event.schedule(new TimeInstant(time));
  }

  @Override
  public void stop() {
    getExperiment().stop();
  }

  @Duration(1)
  private final class Work extends Event<Entity> {
    private final Runnable work;

    Work(Runnable work) {
      super(Partitioned.this, "Work", false);
      this.work = work;
    }

    @Override
    public void eventRoutine(Entity unit) {
      work.run();
    }
  }
}
