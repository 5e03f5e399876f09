package horizon.engine.trace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What only some events have in the trace. Offsets are nanoseconds of the handler's own time. */
public final class Details {
  private static final int MOST_DEPENDENCIES = 8;
  private static final Dependency[] NONE = {};

  /** A use of something that an earlier event has used, where either of them writes it. */
  public static final class Dependency {
    final Site site;
    final long offset;

    /** The id of the task that it depends on. */
    public final int task;

    private final int distance;

    /** How many events back that is; zero until it is known. */
    public long eventsBack;

    public Dependency(Site site, long offset, int task, int distance) {
      this.site = site;
      this.offset = offset;
      this.task = task;
      this.distance = distance;
    }
  }

  /** Whether the engine let nothing run beside it. */
  public boolean isExclusive;

  /** Where it first needed its turn, or to be alone. */
  public @Nullable Site stall;

  public long stallOffset;

  /** The keys of the objects that might serve as its unit. */
  public int @Nullable [] candidates;

  /** The model's time from which later events waited for it to retire; NaN if none did. */
  public double hold = Double.NaN;

  public Dependency[] dependencies = NONE;
  public int dependencyCount;

  /** Where a dependency belongs; -1 if nearer ones leave no room for it. Each site has one. */
  public int slotFor(Site site, int distance) {
    int farthest = 0;
    for (int i = 0; i < dependencyCount; i++) {
      if (dependencies[i].site == site) {
        return distance < dependencies[i].distance ? i : -1;
      }
      farthest = dependencies[i].distance > dependencies[farthest].distance ? i : farthest;
    }
    if (dependencyCount < MOST_DEPENDENCIES) {
      return dependencyCount;
    }
    return distance < dependencies[farthest].distance ? farthest : -1;
  }

  public void put(int slot, Dependency dependency) {
    if (slot == dependencies.length) {
      dependencies = Arrays.copyOf(dependencies, MOST_DEPENDENCIES);
    }
    dependencies[slot] = dependency;
    dependencyCount = Math.max(dependencyCount, slot + 1);
  }
}
