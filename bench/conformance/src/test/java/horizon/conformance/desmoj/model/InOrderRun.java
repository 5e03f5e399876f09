package horizon.conformance.desmoj.model;

import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Scheduler;
import desmoj.core.simulator.SortedMapEventList;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.statistic.Accumulate;
import desmoj.core.statistic.TimeSeries;
import desmoj.core.statistic.ValueSupplier;

/** Experiments that look at the whole model between events, or that pace or order them. */
public enum InOrderRun implements Scenario {
  STOP_CONDITION,
  CLOCK_OBSERVERS,
  REAL_TIME,
  DELAY,
  OWN_LIST,
  OWN_SCHEDULER;

  @Override
  public void play() {
    Plant plant =
        new Plant(this == OWN_SCHEDULER ? new Watched(name()) : new Experiment(name()), false);
    Experiment experiment = plant.getExperiment();
    switch (this) {
      case STOP_CONDITION -> experiment.stop(new Enough(plant, 18));
      case CLOCK_OBSERVERS -> observeSteps(plant);
      case REAL_TIME -> experiment.setExecutionSpeedRate(200);
      case DELAY -> experiment.setDelayInMillis(1);
      case OWN_LIST -> experiment.setEventList(OwnList.class);
      case OWN_SCHEDULER -> {}
    }
    plant.doing(Plant::observe).run();
  }

  private static void observeSteps(Plant plant) {
    ValueSupplier steps =
        new ValueSupplier("steps") {
          @Override
          public double value() {
            return plant.stations.stream().mapToInt(station -> station.step).sum();
          }
        };
    new Accumulate(plant, "steps", steps, true, true, true).reset();
    new TimeSeries(
            plant,
            "steps",
            "steps.txt",
            steps,
            new TimeInstant(0),
            new TimeInstant(20),
            true,
            true,
            true)
        .reset();
  }

  /** The agent cannot know its order. */
  public static final class OwnList extends SortedMapEventList {}

  private static final class Watched extends Experiment {
    Watched(String name) {
      super(name);
      clientScheduler =
          new Scheduler(this, name, new SortedMapEventList()) {
            @Override
            protected void advanceTime(TimeInstant now, TimeInstant next) {
              System.out.println(next + " after " + ((Plant) getModel()).stations.get(3).step);
              super.advanceTime(now, next);
            }
          };
    }
  }
}
