package horizon.analysis.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What only some events have. Offsets are nanoseconds of the handler's own time.
 *
 * @param isExclusive whether the engine let nothing run beside it
 * @param stall where it first needed its turn, or to be alone
 * @param candidates the keys for its type's {@link TracedEvent.EventType#candidates}; may be empty
 * @param hold the model's time from which later events waited for it to retire; NaN if none did
 */
public record EventDetails(
    boolean isExclusive,
    @Nullable TracedSite stall,
    long stallOffset,
    List<Dependency> dependencies,
    List<Integer> candidates,
    double hold) {
  public static final EventDetails NONE =
      new EventDetails(false, null, 0, List.of(), List.of(), Double.NaN);

  /** A use of something that an earlier event of the run has used, where either writes it. */
  public record Dependency(int eventsBack, TracedSite site, long offset) {}
}
