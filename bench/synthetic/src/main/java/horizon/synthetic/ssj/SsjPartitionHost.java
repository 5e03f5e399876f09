package horizon.synthetic.ssj;

import horizon.api.PartitionHost;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** Runs partitions on one of SSJ's simulators. */
record SsjPartitionHost(Simulator simulator) implements PartitionHost {
  @Override
  public double now() {
    return simulator.time();
  }

  @Override
  public void runLast(double time, Runnable work) {
    Event event =
        new Event(simulator) {
          @Override
          public void actions() {
            work.run();
          }
        };
    event.setPriority(Double.MAX_VALUE);
    event.setTime(time);
    simulator.getEventList().add(event);
  }

  @Override
  public void stop() {
    simulator.stop();
  }
}
