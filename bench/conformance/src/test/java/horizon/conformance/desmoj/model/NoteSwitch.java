package horizon.conformance.desmoj.model;

import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import java.util.function.Consumer;

/** A declared event switches one component's notes, which later events consult. */
public enum NoteSwitch implements Scenario {
  ITS_OWN_TRACE(
      station -> {
        Note note = new Note(station.plant);
        note.schedule(station, new TimeSpan(1));
        note.traceOff();
        station.sendTraceNote("before the switch");
        if (station.step % 2 == 0) {
          station.traceOn();
        } else {
          station.traceOff();
        }
        station.sendTraceNote("after the switch");
      }),
  THE_MODELS_TRACE(
      station -> {
        if (station.isAt(0, 7)) {
          station.plant.traceOff();
        }
        station.plant.skipTraceNote();
        station.plant.sendTraceNote("is traced");
        station.sendTraceNote("may be skipped");
      }),
  A_SHARED_EVENTS_DEBUG_NOTES(
      station -> {
        Note shared = station.plant.stations.get(0).timer;
        if (station.isAt(0, 5)) {
          shared.debugOn();
        }
        shared.schedule(station, new TimeSpan(1.5));
      });

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Consumer<Station> work;

  NoteSwitch(Consumer<Station> work) {
    this.work = work;
  }

  @Override
  public void play() {
    Plant plant = new Plant(name()).doing(work);
    plant.getExperiment().debugOn(new TimeInstant(0));
    plant.run();
  }
}
