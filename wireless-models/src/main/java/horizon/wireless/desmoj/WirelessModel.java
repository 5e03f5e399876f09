package horizon.wireless.desmoj;

import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeSpan;
import horizon.wireless.network.EventType;
import horizon.wireless.network.Network;
import horizon.wireless.network.NodeModule;
import horizon.wireless.network.Payload;
import horizon.wireless.network.Scheduler;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Holds a network's entities, and schedules events for them. No event changes it. */
final class WirelessModel extends Model implements Scheduler {
  private final Network network;
  private final ModuleEntity[] entities;

  WirelessModel(Network network) {
    super(null, "Wireless", false, false);
    this.network = network;
    this.entities = new ModuleEntity[network.units().size()];
  }

  @Override
  public String description() {
    return "Acknowledged traffic over several hops.";
  }

  @Override
  public void init() {
    for (NodeModule unit : network.units()) {
      entities[unit.id()] = new ModuleEntity(this, unit);
    }
  }

  @Override
  public void doInitialSchedules() {
    network.start(this);
  }

  @Override
  public void schedule(EventType type, NodeModule unit, long delay, @Nullable Payload payload) {
    ModuleEvent.of(this, type, payload)
        .schedule(entities[unit.id()], new TimeSpan(delay, TimeUnit.NANOSECONDS));
  }
}
