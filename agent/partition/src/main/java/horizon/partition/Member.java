package horizon.partition;

import horizon.api.internal.Peers;
import horizon.engine.Cluster;
import horizon.engine.Host;
import horizon.engine.report.BadInputException;
import horizon.partition.net.Ending;
import horizon.partition.net.Membership;
import horizon.partition.net.ZmqNetwork;
import horizon.partition.protocol.Exchange;
import horizon.partition.protocol.Grouping;
import horizon.partition.protocol.Network;
import horizon.partition.protocol.Traffic;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * This JVM as one of several. No class of this module is loaded unless the options ask for that.
 */
public final class Member implements Cluster {
  private final ClusterOptions options;
  private final Traffic traffic = new Traffic();
  private final Network network;
  private volatile @Nullable Host latestHost;
  private volatile boolean wasUsed;

  /** The agent finds this by name. The arguments are those of {@link ClusterOptions#parse}. */
  public Member(Map<String, String> given, long launcher) throws BadInputException {
    options = ClusterOptions.parse(given, launcher);
    network = new ZmqNetwork(options.membership(), options.protocol().name(), traffic);
  }

  @Override
  public Peers newRun(int partitions) {
    wasUsed = true;
    int jvm = options.membership().jvm();
    return new Exchange(
        options.protocol(), groupingOf(partitions), jvm, network, traffic, new TieCheck());
  }

  private Grouping groupingOf(int partitions) {
    Membership self = options.membership();
    Grouping groups = options.groups();
    if (groups != null && groups.partitions() != partitions) {
      throw Ending.refuse(
          "the option 'groups' names "
              + groups.partitions()
              + " partitions, but the model has "
              + partitions
              + ".");
    }
    if (partitions < self.jvms()) {
      throw Ending.refuse(
          "the model has " + partitions + " partition(s), too few for " + self.jvms() + " JVMs.");
    }
    return groups != null ? groups : Grouping.even(partitions, self.jvms());
  }

  @Override
  public void hostStarted(Host host) {
    latestHost = host;
  }

  @Override
  public boolean wasIgnored() {
    return !wasUsed && latestHost != null;
  }

  @Override
  public @Nullable String toJson() {
    if (!wasUsed) {
      return null;
    }
    return "{\"jvm\": "
        + options.membership().jvm()
        + ", \"messages\": "
        + traffic.messages
        + ", \"frames\": "
        + traffic.frames
        + ", \"runSeconds\": "
        + secondsOf(traffic.runNanos)
        + ", \"blockedSeconds\": "
        + secondsOf(traffic.blockedNanos)
        + "}";
  }

  private static double secondsOf(long nanos) {
    return Math.round(nanos / 1e6) / 1e3;
  }

  /**
   * Refuses a host on which a partition's ties would come out differently among other partitions'
   * events, or among wake-ups. The first wake-up tells which host runs the partitions.
   */
  private final class TieCheck implements Runnable {
    private @Nullable Host host;

    @Override
    public void run() {
      host = host == null ? latestHost : host;
      String remedy = host == null ? null : host.whyTiesDependOnOthers();
      if (host != null && remedy != null) {
        network.fail(
            "the model cannot run in several JVMs, since its simulator's order of simultaneous"
                + " events depends on what else is scheduled: "
                + remedy
                + ".");
      }
    }
  }
}
