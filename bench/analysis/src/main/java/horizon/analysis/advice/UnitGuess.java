package horizon.analysis.advice;

import horizon.analysis.survey.Stretch;
import horizon.analysis.trace.EventDetails;
import horizon.analysis.trace.TracedEvent;
import horizon.analysis.trace.TracedSite;
import horizon.engine.trace.TraceFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the field that is most like a unit, for types that have none. A unit comes up again and
 * again, and the events that depend on each other have it in common.
 */
final class UnitGuess {
  /** A site is a unit's own if this share of its dependencies stays within the unit. */
  private static final double OWN_SHARE = 0.99;

  private static final double LEAST_RECURRING = 0.5;

  /** What one field of one type has held. */
  private static final class Candidate {
    final Set<Integer> keys = new HashSet<>();
    final Map<TracedSite, Integer> withinUnit = new HashMap<>();
  }

  private static final class Evidence {
    final List<Candidate> candidates = new ArrayList<>();
    final Map<TracedSite, Integer> dependencies = new HashMap<>();
    int events;

    boolean couldBeUnit(int field) {
      Set<Integer> keys = candidates.get(field).keys;
      return !keys.contains(TraceFormat.NO_KEY) && keys.size() <= (1 - LEAST_RECURRING) * events;
    }

    long ownSites(int field) {
      return candidates.get(field).withinUnit.entrySet().stream()
          .filter(
              site -> site.getValue() >= OWN_SHARE * dependencies.getOrDefault(site.getKey(), 0))
          .count();
    }

    /** One object for all events is the model, and no unit. */
    int best() {
      Comparator<Integer> byMerit =
          Comparator.<Integer>comparingLong(this::ownSites)
              .thenComparingInt(
                  field -> ownSites(field) > 0 ? candidates.get(field).keys.size() : 0)
              // Events of several types can share a field's object, but not the event itself.
              .thenComparing(field -> field > 0)
              .thenComparingInt(
                  field -> ownSites(field) > 0 ? 0 : -candidates.get(field).keys.size())
              .thenComparing(Comparator.reverseOrder());
      return IntStream.range(0, candidates.size())
          .boxed()
          .filter(field -> couldBeUnit(field) && candidates.get(field).keys.size() > 1)
          .max(byMerit)
          .orElse(-1);
    }
  }

  private UnitGuess() {}

  /** By the type's name: the index of the best of its candidates, where there is one. */
  static Map<String, Integer> from(List<Stretch> sample) {
    Map<String, Evidence> byType = new HashMap<>();
    for (Stretch stretch : sample) {
      for (int index = 0; index < stretch.events().size(); index++) {
        TracedEvent event = stretch.events().get(index);
        if (!event.details().candidates().isEmpty()) {
          add(byType.computeIfAbsent(event.type().name(), name -> new Evidence()), stretch, index);
        }
      }
    }
    Map<String, Integer> best = new HashMap<>();
    byType.forEach((type, evidence) -> best.put(type, evidence.best()));
    best.values().removeIf(field -> field < 0);
    return best;
  }

  private static void add(Evidence evidence, Stretch stretch, int index) {
    EventDetails details = stretch.events().get(index).details();
    List<Integer> keys = details.candidates();
    evidence.events++;
    for (int field = 0; field < keys.size(); field++) {
      if (field == evidence.candidates.size()) {
        evidence.candidates.add(new Candidate());
      }
      evidence.candidates.get(field).keys.add(keys.get(field));
    }
    for (EventDetails.Dependency dependency : details.dependencies()) {
      int source = stretch.indexBack(dependency.eventsBack(), index);
      if (source < 0) {
        continue;
      }
      TracedEvent other = stretch.events().get(source);
      evidence.dependencies.merge(dependency.site(), 1, Integer::sum);
      for (int field = 0; field < keys.size(); field++) {
        if (other.units().contains(keys.get(field))
            || other.details().candidates().contains(keys.get(field))) {
          evidence.candidates.get(field).withinUnit.merge(dependency.site(), 1, Integer::sum);
        }
      }
    }
  }
}
