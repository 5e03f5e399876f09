package horizon.synthetic.desmoj;

import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import horizon.api.PartitionHost;
import java.util.concurrent.TimeUnit;

/** Runs partitions in one model, whose experiment must have a {@code SortedMapEventList}. */
record DesmojPartitionHost(Model model) implements PartitionHost {
  @Override
  public double now() {
    return model.presentTime().getTimeAsDouble();
  }

  @Override
  public void runLast(double time, Runnable work) {
    ExternalEvent event =
        new ExternalEvent(model, "Horizon", false) {
          @Override
          public void eventRoutine() {
            work.run();
          }
        };
    event.setSchedulingPriority(Integer.MIN_VALUE);
    event.schedule(firstTickFrom(time));
  }

  /** DESMO-J itself rounds down: 4.1 s to 4.099999. */
  static TimeInstant firstTickFrom(double time) {
    TimeUnit tick = TimeOperations.getEpsilon();
    long nearest = Math.round(time * tick.convert(1, TimeOperations.getReferenceUnit()));
    TimeInstant instant = new TimeInstant(nearest, tick);
    return instant.getTimeAsDouble() < time ? new TimeInstant(nearest + 1, tick) : instant;
  }

  @Override
  public void stop() {
    model.getExperiment().stop();
  }
}
