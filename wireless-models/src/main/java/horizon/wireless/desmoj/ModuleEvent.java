package horizon.wireless.desmoj;

import desmoj.core.simulator.Event;
import horizon.api.Duration;
import horizon.wireless.network.Durations;
import horizon.wireless.network.EventType;
import horizon.wireless.network.Payload;
import org.jspecify.annotations.Nullable;

/** An event of one unit. Each type has a class, by which the agent tells them apart. */
abstract class ModuleEvent extends Event<ModuleEntity> {
  private final WirelessModel model;
  private final EventType type;
  private final @Nullable Payload payload;

  private ModuleEvent(WirelessModel model, EventType type, @Nullable Payload payload) {
    super(model, type.name(), false);
    this.model = model;
    this.type = type;
    this.payload = payload;
  }

  static ModuleEvent of(WirelessModel model, EventType type, @Nullable Payload payload) {
    return switch (type) {
      case GENERATE -> new Generate(model, payload);
      case ROUTE -> new Route(model, payload);
      case DELIVER -> new Deliver(model, payload);
      case TRANSMIT -> new Transmit(model, payload);
      case RECEIVE -> new Receive(model, payload);
    };
  }

  @Override
  public final void eventRoutine(ModuleEntity entity) {
    entity.unit.handle(type, presentTime().getTimeInEpsilon(), payload, model);
  }

  @Duration(Durations.GENERATE)
  private static final class Generate extends ModuleEvent {
    Generate(WirelessModel model, @Nullable Payload payload) {
      super(model, EventType.GENERATE, payload);
    }
  }

  @Duration(Durations.ROUTE)
  private static final class Route extends ModuleEvent {
    Route(WirelessModel model, @Nullable Payload payload) {
      super(model, EventType.ROUTE, payload);
    }
  }

  @Duration(Durations.DELIVER)
  private static final class Deliver extends ModuleEvent {
    Deliver(WirelessModel model, @Nullable Payload payload) {
      super(model, EventType.DELIVER, payload);
    }
  }

  @Duration(Durations.TRANSMIT)
  private static final class Transmit extends ModuleEvent {
    Transmit(WirelessModel model, @Nullable Payload payload) {
      super(model, EventType.TRANSMIT, payload);
    }
  }

  @Duration(Durations.RECEIVE)
  private static final class Receive extends ModuleEvent {
    Receive(WirelessModel model, @Nullable Payload payload) {
      super(model, EventType.RECEIVE, payload);
    }
  }
}
