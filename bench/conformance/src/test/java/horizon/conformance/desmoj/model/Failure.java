package horizon.conformance.desmoj.model;

import desmoj.core.exception.DESMOJException;
import desmoj.core.report.ErrorMessage;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.TimeSpan;

/** A handler throws. DESMO-J reports its own exceptions and aborts; others end only its thread. */
public enum Failure implements Scenario {
  DESMOJ_EXCEPTION,
  FROM_INSIDE_DESMOJ,
  OTHER_EXCEPTION,
  ERROR,
  FIRST_OF_MANY;

  @Override
  public void play() {
    Plant plant = new Plant(name());
    plant.doing(
        station -> {
          plant.tally.update(station.value());
          station.say(station.presentTime());
          if (station.step == 6 && (station.index == 1 || this == FIRST_OF_MANY)) {
            fail(station);
          }
        });
    Experiment experiment = plant.getExperiment();
    experiment.start();
    System.out.println("aborted: " + experiment.isAborted() + ", " + experiment.getScheduler());
    System.out.println("observations: " + plant.tally.getObservations());
    plant.finish();
  }

  private void fail(Station station) {
    switch (this) {
      case DESMOJ_EXCEPTION ->
          throw new DESMOJException(
              new ErrorMessage(
                  station.plant, "planned", "here", "none", "none", station.presentTime()));
      case FROM_INSIDE_DESMOJ -> station.say(new TimeSpan(-1));
      case OTHER_EXCEPTION, FIRST_OF_MANY ->
          throw new IllegalStateException("planned", new ArithmeticException("" + station.index));
      case ERROR -> throw new AssertionError("planned");
    }
  }
}
