package horizon.conformance.desmoj.model;

import desmoj.core.dist.ContDistExponential;
import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Event;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.Queue;
import desmoj.core.simulator.TimeSpan;
import desmoj.core.statistic.Accumulate;
import desmoj.core.statistic.Count;
import desmoj.core.statistic.Histogram;
import desmoj.core.statistic.Tally;
import horizon.api.Duration;
import horizon.conformance.timing.Naps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Stations that each take a step of duration 1 in every unit of time, an eighth after each other.
 * The first is slow, so that the others get ahead of it.
 */
final class Plant extends Bench {
  static final int STATIONS = 4;
  static final int STEPS = 12;

  /** Late enough for the agent to have learnt which objects are a station's own. */
  private static final int MEETING_STEP = 10;

  final Tally tally = new Tally(this, "tally", true, true);
  final Count count = new Count(this, "count", true, true);
  final Accumulate level = new Accumulate(this, "level", true, true);
  final Histogram histogram = new Histogram(this, "histogram", 0, 3, 6, true, true);
  final ContDistExponential arrivals = new ContDistExponential(this, "arrivals", 1, true, true);
  final Queue<Entity> line = new Queue<>(this, "line", true, true);
  final List<Station> stations = new ArrayList<>();

  private Consumer<Station> work;
  private Appointment appointment;

  Plant(String name) {
    this(new Experiment(name), /* submodels= */ false);
  }

  Plant(Experiment experiment, boolean submodels) {
    super(experiment);
    for (int i = 0; i < STATIONS; i++) {
      stations.add(new Station(this, submodels ? new Bench(this, "hall " + i) : this, i));
    }
    reset();
  }

  /**
   * Sets what a station does in each step. The agent takes every {@code Consumer} of the JVM's
   * scenarios for possible work, so set-up code that would make a step run alone must not be one.
   */
  Plant doing(Consumer<Station> stepWork) {
    work = stepWork;
    return this;
  }

  /** Has two stations meet after their work, which they cannot if the younger one's is ordered. */
  Plant meeting() {
    appointment = new Appointment();
    return this;
  }

  @Override
  public void doInitialSchedules() {
    for (Station station : stations) {
      new Step(station.getModel()).schedule(station, new TimeSpan(1 + station.index / 8.0));
    }
  }

  /** Work that shows in the output, the trace and the report. */
  static void observe(Station station) {
    station.plant.tally.update(station.value());
    station.plant.level.update(station.service.sample());
    station.say(station.presentTime());
  }

  @Duration(1)
  private final class Step extends Event<Station> {
    Step(Model owner) {
      super(owner, "step", true);
    }

    @Override
    public void eventRoutine(Station station) {
      station.step++;
      if (station.index == 0) {
        Naps.sleep(2);
      }
      work.accept(station);
      if (station.step < STEPS) {
        new Step(getModel()).schedule(station, new TimeSpan(1));
      }
      if (appointment != null && station.step == MEETING_STEP && station.index < 2) {
        appointment.attend();
      }
    }
  }
}
