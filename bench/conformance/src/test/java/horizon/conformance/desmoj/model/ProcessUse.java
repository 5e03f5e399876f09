package horizon.conformance.desmoj.model;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.advancedModellingFeatures.Bin;
import desmoj.core.advancedModellingFeatures.ProcessCoop;
import desmoj.core.advancedModellingFeatures.Res;
import desmoj.core.advancedModellingFeatures.WaitQueue;
import desmoj.core.exception.DelayedInterruptException;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.InterruptCode;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;

/** Processes among declared events. They end before two of those events meet. */
public enum ProcessUse implements Scenario {
  RESOURCE {
    @Override
    void populate(Plant plant) {
      Res crane = new Res(plant, "crane", 2, true, true);
      for (int i = 0; i < 5; i++) {
        Actor.start(
            plant,
            0.7 * i,
            self -> {
              crane.provide(1);
              self.hold(new TimeSpan(1.3));
              crane.takeBack(1);
              self.survey();
            });
      }
    }
  },
  BIN {
    @Override
    void populate(Plant plant) {
      Bin parts = new Bin(plant, "parts", 0, true, true);
      for (int i = 0; i < 3; i++) {
        Actor.start(
            plant,
            i,
            self -> {
              parts.retrieve(2);
              self.survey();
            });
        Actor.start(plant, 3.2 + i, self -> parts.store(2));
      }
    }
  },
  COOPERATION {
    @Override
    void populate(Plant plant) {
      WaitQueue<Actor, Actor> dock = new WaitQueue<>(plant, "dock", true, true);
      ProcessCoop<Actor, Actor> loading =
          new ProcessCoop<>(plant, "loading", true) {
            @Override
            protected void cooperation(Actor master, Actor slave) throws SuspendExecution {
              hold(new TimeSpan(1.125));
              slave.survey();
            }
          };
      for (int i = 0; i < 3; i++) {
        Actor.start(plant, 2 * i, self -> dock.cooperate(loading));
        Actor.start(plant, 1.5 + i, self -> dock.waitOnCoop());
      }
    }
  },
  INTERRUPTS {
    @Override
    void populate(Plant plant) {
      Actor sleeper =
          Actor.start(
              plant,
              0,
              self -> {
                self.hold(new TimeSpan(50));
                self.survey();
                self.clearInterruptCode();
                self.interruptDelayed(new TimeSpan(2));
                try {
                  self.passivate();
                } catch (DelayedInterruptException e) {
                  self.survey();
                }
              });
      act(plant, 3.2, () -> sleeper.interrupt(new InterruptCode("wake")));
    }
  },
  PREEMPTION {
    @Override
    void populate(Plant plant) {
      Actor.start(
          plant,
          2.125,
          self -> {
            new Actor(plant, Actor::survey).activatePreempt();
            new Note(plant).schedulePreempt(plant.stations.get(1));
            self.survey();
            Station station = plant.stations.get(2);
            station.timer.schedule(station, new TimeSpan(3));
            station.timer.reSchedulePreempt();
            self.survey();
          });
    }
  },
  ACTIVATED_BY_DECLARED_EVENTS {
    @Override
    void populate(Plant plant) {
      plant.doing(
          station -> {
            Plant.observe(station);
            if (station.step < 5) {
              new Actor(plant, Actor::survey).activate(new TimeSpan(1));
            }
          });
    }
  },
  DECLARED_EVENT_ON_A_PROCESS {
    @Override
    void populate(Plant plant) {
      Actor actor = Actor.start(plant, 1, Actor::passivate);
      new Note(plant).schedule(actor, new TimeSpan(2.2));
      act(plant, 4.2, () -> actor.activate());
    }
  };

  abstract void populate(Plant plant);

  @Override
  public void play() {
    Plant plant = new Plant(name()).doing(Plant::observe).meeting();
    populate(plant);
    plant.reset();
    plant.run();
  }

  /** Schedules an undeclared event. */
  private static void act(Plant plant, double time, Runnable action) {
    new ExternalEvent(plant, "action", true) {
      @Override
      public void eventRoutine() {
        action.run();
      }
    }.schedule(new TimeInstant(time));
  }
}
