package horizon.wireless.ssj;

import horizon.wireless.network.EventType;
import horizon.wireless.network.NodeModule;
import horizon.wireless.network.Payload;
import horizon.wireless.network.Scheduler;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Simulator;

/** Puts events on SSJ's list, whose clock holds whole nanoseconds exactly for 104 days. */
record SsjScheduler(Simulator simulator) implements Scheduler {
  @Override
  public void schedule(EventType type, NodeModule unit, long delay, @Nullable Payload payload) {
    ModuleEvent.of(this, type, unit, payload).schedule((double) delay);
  }
}
