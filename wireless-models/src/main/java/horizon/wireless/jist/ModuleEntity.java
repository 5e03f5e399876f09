package horizon.wireless.jist;

import horizon.api.Duration;
import horizon.wireless.network.Durations;
import horizon.wireless.network.EventType;
import horizon.wireless.network.NodeModule;
import horizon.wireless.network.Payload;
import jist.runtime.JistAPI;
import org.jspecify.annotations.Nullable;

/** A unit's events. Each {@link EventType} has a method, by which the agent tells them apart. */
public interface ModuleEntity extends JistAPI.Proxiable {
  void generate(@Nullable Payload payload);

  void route(@Nullable Payload payload);

  void deliver(@Nullable Payload payload);

  void transmit(@Nullable Payload payload);

  void receive(@Nullable Payload payload);

  final class Handler implements ModuleEntity {
    private final NodeModule unit;
    private final ModuleEntity[] entities;

    Handler(NodeModule unit, ModuleEntity[] entities) {
      this.unit = unit;
      this.entities = entities;
    }

    @Override
    @Duration(Durations.GENERATE)
    public void generate(@Nullable Payload payload) {
      handle(EventType.GENERATE, payload);
    }

    @Override
    @Duration(Durations.ROUTE)
    public void route(@Nullable Payload payload) {
      handle(EventType.ROUTE, payload);
    }

    @Override
    @Duration(Durations.DELIVER)
    public void deliver(@Nullable Payload payload) {
      handle(EventType.DELIVER, payload);
    }

    @Override
    @Duration(Durations.TRANSMIT)
    public void transmit(@Nullable Payload payload) {
      handle(EventType.TRANSMIT, payload);
    }

    @Override
    @Duration(Durations.RECEIVE)
    public void receive(@Nullable Payload payload) {
      handle(EventType.RECEIVE, payload);
    }

    private void handle(EventType type, @Nullable Payload payload) {
      var outbox = new Outbox(entities);
      unit.handle(type, JistAPI.getTime(), payload, outbox);
      outbox.send();
    }
  }
}
