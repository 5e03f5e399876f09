package horizon.conformance.desmoj.model;

import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.HasDuration;
import java.util.concurrent.TimeUnit;

/** Events that keep their duration to the last epsilon, or that break it by one. */
public enum Promise implements Scenario {
  /** 1.001 seconds are 1000.9999999999999 milliseconds, which DESMO-J takes for 1000. */
  KEPT_AS_DESMOJ_ROUNDS(1.001, MILLISECONDS, SECONDS, 1000),
  KEPT_IN_MICROSECONDS(0.25, MICROSECONDS, SECONDS, 250_000),
  KEPT_IN_HOURS(1.5, SECONDS, HOURS, 5400),
  KEPT_IN_NANOSECONDS(2.5, NANOSECONDS, MINUTES, 150_000_000_000L),
  BROKEN_AS_DESMOJ_ROUNDS(1.001, MILLISECONDS, SECONDS, 999),
  BROKEN_IN_MICROSECONDS(0.25, MICROSECONDS, SECONDS, 249_999),
  BROKEN_IN_HOURS(1.5, SECONDS, HOURS, 5399),
  BROKEN_IN_NANOSECONDS(2.5, NANOSECONDS, MINUTES, 149_999_999_999L);

  /** In epsilons. A double cannot tell this instant from the next. */
  private static final long START = 1L << 60;

  private final double duration;
  private final TimeUnit epsilon;
  private final TimeUnit reference;
  private final long delay;

  Promise(double duration, TimeUnit epsilon, TimeUnit reference, long delay) {
    this.duration = duration;
    this.epsilon = epsilon;
    this.reference = reference;
    this.delay = delay;
  }

  @Override
  public void play() {
    Experiment.setEpsilon(epsilon);
    Experiment.setReferenceUnit(reference);
    Bench bench = new Bench(name());
    Appointment appointment = new Appointment();
    // The second event starts one epsilon before the first completes.
    for (long start : new long[] {START, START + delay - 1}) {
      new Culprit(bench, this, appointment)
          .schedule(new Item(bench), new TimeInstant(start, epsilon));
    }
    try {
      bench.run();
    } catch (Error stopped) {
      System.out.println("stopped by " + stopped.getMessage());
    }
  }

  private static final class Culprit extends Event<Item> implements HasDuration {
    private final Promise promise;
    private final Appointment appointment;

    Culprit(Model owner, Promise promise, Appointment appointment) {
      super(owner, "culprit", true);
      this.promise = promise;
      this.appointment = appointment;
    }

    @Override
    public double duration() {
      return promise.duration;
    }

    @Override
    public void eventRoutine(Item item) {
      appointment.attend();
      new Note(getModel()).schedule(item, new TimeSpan(promise.delay, promise.epsilon));
    }
  }
}
