package horizon.conformance.desmoj.model;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.simulator.SimProcess;
import desmoj.core.simulator.TimeInstant;

/** A process in a {@link Plant}. */
final class Actor extends SimProcess {
  interface Script {
    void play(Actor self) throws SuspendExecution;
  }

  private final Plant plant;
  private final Script script;

  Actor(Plant plant, Script script) {
    super(plant, "actor", true);
    this.plant = plant;
    this.script = script;
  }

  static Actor start(Plant plant, double time, Script script) {
    Actor actor = new Actor(plant, script);
    actor.activate(new TimeInstant(time));
    return actor;
  }

  @Override
  public void lifeCycle() throws SuspendExecution {
    script.play(this);
  }

  /** Reads every unit, which shows whether an event has run ahead of the process. */
  void survey() {
    System.out.println(this + " at " + presentTime() + ", activated by " + getActivatedBy());
    plant.stations.forEach(station -> station.say(plant.tally.getObservations()));
  }
}
