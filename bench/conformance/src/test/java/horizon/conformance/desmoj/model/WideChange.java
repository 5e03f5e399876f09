package horizon.conformance.desmoj.model;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.SortedMapEventList;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.conformance.timing.Naps;

/** A declared event changes the whole experiment, while later ones are within its duration. */
public enum WideChange implements Scenario {
  TRACE_SWITCH,
  DEBUG_SWITCH,
  RESET,
  STOP_TIME,
  STOP_CONDITION,
  REPORT,
  NEW_RECEIVER,
  NEW_LIST;

  @Override
  public void play() {
    Plant plant = new Plant(name()).doing(Plant::observe);
    for (Station station : plant.stations) {
      station.service.debugOn();
    }
    plant.getExperiment().traceOff(new TimeInstant(2));
    Change change =
        switch (this) {
          case TRACE_SWITCH ->
              new Change(plant) {
                @Override
                public void eventRoutine(Item item) {
                  Naps.sleep(5);
                  experiment.traceOn(presentTime());
                }
              };
          case DEBUG_SWITCH ->
              new Change(plant) {
                @Override
                public void eventRoutine(Item item) {
                  Naps.sleep(5);
                  experiment.debugOn(presentTime());
                }
              };
          case RESET ->
              new Change(plant) {
                @Override
                public void eventRoutine(Item item) {
                  Naps.sleep(5);
                  plant.reset();
                }
              };
          case STOP_TIME ->
              new Change(plant) {
                @Override
                public void eventRoutine(Item item) {
                  Naps.sleep(5);
                  experiment.stop(new TimeInstant(6.2));
                }
              };
          case STOP_CONDITION ->
              new Change(plant) {
                @Override
                public void eventRoutine(Item item) {
                  Naps.sleep(5);
                  experiment.stop(new Enough(plant, 19));
                }
              };
          case REPORT ->
              new Change(plant) {
                @Override
                public void eventRoutine(Item item) {
                  Naps.sleep(5);
                  experiment.report();
                }
              };
          case NEW_RECEIVER ->
              new Change(plant) {
                @Override
                public void eventRoutine(Item item) {
                  Naps.sleep(5);
                  experiment.addErrorReceiver(new PrintingReceiver());
                }
              };
          case NEW_LIST ->
              new Change(plant) {
                @Override
                public void eventRoutine(Item item) {
                  Naps.sleep(5);
                  experiment.setEventList(SortedMapEventList.class);
                }
              };
        };
    change.schedule(new Item(plant), new TimeSpan(5.0625));
    plant.getExperiment().start();
    plant.stations.forEach(station -> station.say("stopped"));
    plant.finish();
  }

  /** Each subclass reaches one change, so none can be found out by way of another. */
  @Duration(1)
  private abstract static class Change extends Event<Item> {
    final Experiment experiment;

    Change(Model owner) {
      super(owner, "change", true);
      experiment = owner.getExperiment();
    }
  }
}
