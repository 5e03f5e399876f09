package horizon.conformance.desmoj.binding;

import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.TimeSpan;
import java.util.concurrent.TimeUnit;

/** An epsilon and a reference unit. */
enum Scale {
  DEFAULT(MICROSECONDS, SECONDS),
  FINE(NANOSECONDS, MILLISECONDS),
  SLOW(MILLISECONDS, HOURS),
  WHOLE(MINUTES, MINUTES);

  private final TimeUnit epsilon;
  private final TimeUnit reference;

  Scale(TimeUnit epsilon, TimeUnit reference) {
    this.epsilon = epsilon;
    this.reference = reference;
  }

  void install() {
    Experiment.setEpsilon(epsilon);
    Experiment.setReferenceUnit(reference);
  }

  /** Rounds where DESMO-J truncates, so that times which the model takes for equal are equal. */
  TimeSpan span(double delay) {
    return new TimeSpan(Math.round(delay * epsilon.convert(1, reference)), epsilon);
  }
}
