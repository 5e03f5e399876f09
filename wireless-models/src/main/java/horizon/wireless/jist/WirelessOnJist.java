package horizon.wireless.jist;

import horizon.wireless.cli.Command;
import horizon.wireless.network.Network;
import horizon.wireless.network.NodeModule;
import jist.runtime.JistAPI;

/** Runs the routing model or the mesh on JiST. It is an argument of {@code jist.runtime.Main}. */
public final class WirelessOnJist {
  private WirelessOnJist() {}

  public static void main(String[] arguments) {
    Command.start(arguments, WirelessOnJist::start);
  }

  private static void start(Network network, Runnable report) {
    JistAPI.runAt(report, JistAPI.END);
    var entities = new ModuleEntity[network.units().size()];
    for (NodeModule unit : network.units()) {
      entities[unit.id()] =
          (ModuleEntity)
              JistAPI.proxy(new ModuleEntity.Handler(unit, entities), ModuleEntity.class);
    }
    var outbox = new Outbox(entities);
    network.start(outbox);
    outbox.send();
  }
}
