package horizon.engine;

import horizon.api.internal.Peers;
import org.jspecify.annotations.Nullable;

/** The JVMs over which a model's partitions are spread. */
public interface Cluster {
  /** This JVM's cluster, which is set before the model starts. Most have none. */
  final class Current {
    private static @Nullable Cluster cluster;

    private Current() {}

    public static void set(Cluster given) {
      cluster = given;
    }

    static @Nullable Cluster get() {
      return cluster;
    }
  }

  Peers newRun(int partitions);

  /** Hears that a thread has entered a host's loop. */
  void hostStarted(Host host);

  /** Whether the model has run, but has made no {@link horizon.api.Partitions}. */
  boolean wasIgnored();

  /** Its part of the statistics file; null if the model has made none. */
  @Nullable String toJson();
}
