package horizon.wireless.ssj;

import horizon.api.Duration;
import horizon.api.Unit;
import horizon.wireless.network.Durations;
import horizon.wireless.network.EventType;
import horizon.wireless.network.NodeModule;
import horizon.wireless.network.Payload;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;

/** An event of one unit. Each type has a class, by which the agent tells them apart. */
abstract class ModuleEvent extends Event {
  @Unit private final NodeModule unit;
  private final EventType type;
  private final @Nullable Payload payload;
  private final SsjScheduler host;

  private ModuleEvent(
      SsjScheduler host, EventType type, NodeModule unit, @Nullable Payload payload) {
    super(host.simulator());
    this.host = host;
    this.type = type;
    this.unit = unit;
    this.payload = payload;
  }

  static ModuleEvent of(
      SsjScheduler host, EventType type, NodeModule unit, @Nullable Payload payload) {
    return switch (type) {
      case GENERATE -> new Generate(host, unit, payload);
      case ROUTE -> new Route(host, unit, payload);
      case DELIVER -> new Deliver(host, unit, payload);
      case TRANSMIT -> new Transmit(host, unit, payload);
      case RECEIVE -> new Receive(host, unit, payload);
    };
  }

  @Override
  public final void actions() {
    unit.handle(type, (long) sim.time(), payload, host);
  }

  @Duration(Durations.GENERATE)
  private static final class Generate extends ModuleEvent {
    Generate(SsjScheduler host, NodeModule unit, @Nullable Payload payload) {
      super(host, EventType.GENERATE, unit, payload);
    }
  }

  @Duration(Durations.ROUTE)
  private static final class Route extends ModuleEvent {
    Route(SsjScheduler host, NodeModule unit, @Nullable Payload payload) {
      super(host, EventType.ROUTE, unit, payload);
    }
  }

  @Duration(Durations.DELIVER)
  private static final class Deliver extends ModuleEvent {
    Deliver(SsjScheduler host, NodeModule unit, @Nullable Payload payload) {
      super(host, EventType.DELIVER, unit, payload);
    }
  }

  @Duration(Durations.TRANSMIT)
  private static final class Transmit extends ModuleEvent {
    Transmit(SsjScheduler host, NodeModule unit, @Nullable Payload payload) {
      super(host, EventType.TRANSMIT, unit, payload);
    }
  }

  @Duration(Durations.RECEIVE)
  private static final class Receive extends ModuleEvent {
    Receive(SsjScheduler host, NodeModule unit, @Nullable Payload payload) {
      super(host, EventType.RECEIVE, unit, payload);
    }
  }
}
