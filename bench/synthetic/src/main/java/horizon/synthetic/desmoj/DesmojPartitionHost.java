package horizon.synthetic.desmoj;

import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import horizon.api.PartitionHost;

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
    event.schedule(new TimeInstant(time));
  }

  @Override
  public void stop() {
    model.getExperiment().stop();
  }
}
