package horizon.conformance.desmoj.model;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEventReset;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.conformance.desmoj.binding.ListChoice;
import horizon.conformance.timing.Naps;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Ways to set up, stop and repeat an experiment. In each, two events meet late in the run. */
public enum ExperimentUse implements Scenario {
  SORTED_MAP_LIST {
    @Override
    public void play() {
      Plant plant = plant();
      ListChoice.SORTED_MAP.install(plant.getExperiment(), 0);
      plant.run();
    }
  },
  RANDOMIZING_LIST {
    @Override
    public void play() {
      Plant plant = plant();
      ListChoice.RANDOMIZING.install(plant.getExperiment(), 1);
      plant.getExperiment().stop(new TimeInstant(11.25));
      plant.run();
    }
  },
  STOP_TIMES_AND_PROCEED {
    @Override
    public void play() {
      Plant plant = plant();
      Experiment experiment = plant.getExperiment();
      experiment.stop(new TimeInstant(3.125));
      experiment.start();
      plant.stations.forEach(station -> station.say("stopped"));
      ListChoice.SORTED_MAP.install(experiment, 0);
      experiment.stop(new TimeInstant(11.2));
      experiment.proceed();
      plant.stations.forEach(station -> station.say("stopped"));
      plant.finish();
    }
  },
  STOP_FROM_AN_EVENT {
    @Override
    public void play() {
      Plant plant = plant();
      new Stop(plant).schedule(new Item(plant), new TimeSpan(4.125));
      plant.getExperiment().start();
      plant.stations.forEach(station -> station.say("stopped"));
      plant.run();
    }
  },
  RESET {
    @Override
    public void play() {
      Plant plant = plant();
      new ExternalEventReset(plant, true).schedule(new TimeInstant(3.2));
      plant.run();
    }
  },
  TRACE_AND_DEBUG_PERIODS {
    @Override
    public void play() {
      Plant plant = plant();
      for (Station station : plant.stations) {
        station.service.debugOn();
      }
      plant.getExperiment().traceOff(new TimeInstant(2.2));
      plant.getExperiment().tracePeriod(new TimeInstant(4.125), new TimeInstant(6.3));
      plant.getExperiment().debugPeriod(new TimeInstant(5.1), new TimeInstant(7.25));
      plant.run();
    }
  },
  LATE_START {
    @Override
    public void play() {
      Plant plant = plant();
      plant.getExperiment().start(new TimeInstant(1_700_000_000_000_001L, TimeUnit.MICROSECONDS));
      plant.finish();
    }
  },
  START_BEFORE_ZERO {
    @Override
    public void play() {
      Plant plant = plant();
      plant.getExperiment().start(new TimeInstant(-5));
      plant.finish();
    }
  },
  SUBMODELS {
    @Override
    public void play() {
      new Plant(new Experiment(name()), /* submodels= */ true)
          .doing(Plant::observe)
          .meeting()
          .run();
    }
  },
  EXPERIMENTS_IN_TURNS {
    @Override
    public void play() {
      List<Plant> plants = List.of(plant("first"), plant("second"));
      for (Plant plant : plants) {
        plant.getExperiment().stop(new TimeInstant(5));
        plant.getExperiment().start();
      }
      for (Plant plant : plants) {
        plant.run();
      }
    }
  },
  EXPERIMENTS_ON_SEVERAL_THREADS {
    @Override
    public void play() throws InterruptedException {
      List<Plant> plants = List.of(plant("first"), plant("second"), plant("third"));
      List<Thread> threads = new ArrayList<>();
      for (Plant plant : plants) {
        plant.doing(station -> plant.tally.update(station.service.sample()));
        plant.getExperiment().setSilent(true);
        threads.add(new Thread(plant.getExperiment()::start));
      }
      threads.forEach(Thread::start);
      for (Thread thread : threads) {
        thread.join();
      }
      for (Plant plant : plants) {
        plant.finish();
      }
    }
  };

  Plant plant() {
    return plant(name());
  }

  static Plant plant(String name) {
    return new Plant(name).doing(Plant::observe).meeting();
  }

  @Duration(0)
  private static final class Stop extends Event<Item> {
    Stop(Model owner) {
      super(owner, "stop", true);
    }

    @Override
    public void eventRoutine(Item item) {
      Naps.sleep(5);
      getModel().getExperiment().stop();
    }
  }
}
