package horizon.engine;

import horizon.engine.declare.UnitCandidates;
import horizon.engine.trace.Site;
import horizon.engine.trace.TraceFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What tracing keeps about one type of events. Any thread uses it; a race only moves a sample. */
final class TypeWatch {
  /** Reading the stack is slow, so after this many waits only one in as many is looked up. */
  private static final int WAITS_PER_LOOK = 61;

  /** Events this cheap never go parallel, so their units are not worth the time. */
  private static final long CHEAP_NANOS = 500;

  private static final int CHEAP_EVENTS_TO_STOP = 4096;

  /** By the guard's key for what is claimed. */
  final Map<Integer, Site> claims = new ConcurrentHashMap<>();

  /** Where one of its events last had to be alone. */
  volatile @Nullable Site aloneAt;

  final boolean canBeGuarded;

  /** Null if its events have units. */
  private final @Nullable UnitCandidates candidates;

  private volatile @Nullable Site orderedAt;
  private int waits;
  private int cheapEvents;

  TypeWatch(Host host, EventType type, Object event) {
    boolean hasUnits = type.declaration().hasUnits() || type.hostsUnitOf(event) != null;
    canBeGuarded = host.canBeGuarded(event);
    candidates =
        hasUnits || !canBeGuarded
            ? null
            : new UnitCandidates(host.subjectOf(event).getClass(), host.ownPackage());
  }

  List<String> candidateNames() {
    return candidates == null ? List.of() : candidates.names();
  }

  int @Nullable [] candidatesOf(Object subject) {
    return candidates == null || cheapEvents >= CHEAP_EVENTS_TO_STOP
        ? null
        : candidates.keysOf(subject);
  }

  void took(long nanos) {
    if (candidates != null && (cheapEvents > 0 || nanos < CHEAP_NANOS)) {
      cheapEvents =
          nanos < CHEAP_NANOS
              ? Math.min(cheapEvents + 1, 2 * CHEAP_EVENTS_TO_STOP)
              : (int) Math.max(0, cheapEvents - nanos / CHEAP_NANOS);
    }
  }

  /** Where the running event needs its turn, or else where a recent one did. */
  Site orderedSite(Host host) {
    Site site = orderedAt;
    if (site == null || ++waits < WAITS_PER_LOOK || waits % WAITS_PER_LOOK == 0) {
      site = Callers.siteHere(host, TraceFormat.ORDERED, "");
      orderedAt = site;
    }
    return site;
  }
}
