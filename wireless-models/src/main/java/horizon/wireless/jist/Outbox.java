package horizon.wireless.jist;

import horizon.wireless.network.EventType;
import horizon.wireless.network.NodeModule;
import horizon.wireless.network.Payload;
import horizon.wireless.network.Scheduler;
import jist.runtime.JistAPI;
import org.jspecify.annotations.Nullable;

/** What one event schedules. JiST stamps a call with the event's clock, so they go out by delay. */
final class Outbox implements Scheduler {
  private record Call(
      EventType type,
      ModuleEntity entity,
      long delay,
      @Nullable Payload payload,
      @Nullable Call earlier) {
    void make() {
      switch (type) {
        case GENERATE -> entity.generate(payload);
        case ROUTE -> entity.route(payload);
        case DELIVER -> entity.deliver(payload);
        case TRANSMIT -> entity.transmit(payload);
        case RECEIVE -> entity.receive(payload);
      }
    }
  }

  private final ModuleEntity[] entities;
  private @Nullable Call latest;

  Outbox(ModuleEntity[] entities) {
    this.entities = entities;
  }

  @Override
  public void schedule(EventType type, NodeModule unit, long delay, @Nullable Payload payload) {
    latest = new Call(type, entities[unit.id()], delay, payload, latest);
  }

  void send() {
    Call all = latest;
    long slept = 0;
    while (true) {
      long next = Long.MAX_VALUE;
      for (Call call = all; call != null; call = call.earlier()) {
        if (call.delay() == slept) {
          call.make();
        } else if (call.delay() > slept) {
          next = Math.min(next, call.delay());
        }
      }
      if (next == Long.MAX_VALUE) {
        return;
      }
      JistAPI.sleep(next - slept);
      slept = next;
    }
  }
}
