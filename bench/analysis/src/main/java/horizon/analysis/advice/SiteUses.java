package horizon.analysis.advice;

import horizon.analysis.replay.Reading;
import horizon.analysis.survey.Stretch;
import horizon.analysis.survey.Survey;
import horizon.analysis.trace.EventDetails;
import horizon.analysis.trace.TracedEvent;
import horizon.analysis.trace.TracedSite;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The fields and calls at which a sample's events depend on others, each with all its lines. */
public final class SiteUses {
  /** One field, class of objects or called method. */
  public static final class Use {
    private final TracedSite first;
    private final SortedSet<String> places = new TreeSet<>();
    private final SortedSet<String> types = new TreeSet<>();
    private long acrossUnits;

    private Use(TracedSite first) {
      this.first = first;
    }

    public TracedSite.Kind kind() {
      return first.kind();
    }

    public String subject() {
      return first.subject();
    }

    public SortedSet<String> places() {
      return places;
    }

    /** The types whose events have met other units' here. */
    public SortedSet<String> types() {
      return types;
    }

    /** How many of the sample's events have. */
    public long acrossUnits() {
      return acrossUnits;
    }
  }

  private final Map<String, Use> uses = new LinkedHashMap<>();
  private long events;

  public SiteUses(Survey sample, Reading reading) {
    for (Stretch stretch : sample.sample()) {
      for (int index = 0; index < stretch.events().size(); index++) {
        add(stretch, index, reading);
      }
    }
  }

  private void add(Stretch stretch, int index, Reading reading) {
    events++;
    TracedEvent event = stretch.events().get(index);
    Set<Use> shared = new HashSet<>();
    TracedSite stall = event.details().stall();
    if (stall != null) {
      shared.add(of(stall));
    }
    for (EventDetails.Dependency dependency : event.details().dependencies()) {
      int source = stretch.indexBack(dependency.eventsBack(), index);
      TracedEvent other = source < 0 ? null : stretch.events().get(source);
      // What a parent has written is a message.
      if (other != null
          && other.id() != event.parent()
          && Collections.disjoint(reading.unitsOf(event), reading.unitsOf(other))) {
        shared.add(of(dependency.site()));
      }
    }
    for (Use use : shared) {
      use.acrossUnits++;
      use.types.add(event.type().name());
    }
  }

  /** The use that a site belongs to. */
  Use of(TracedSite site) {
    // Arrays and collections have no names, and a stream has many fields: their lines say more.
    boolean isNamed =
        site.kind() != TracedSite.Kind.DRAW
            && !site.subject().isEmpty()
            && !site.subject().startsWith("a ");
    String key = site.kind() + (isNamed ? site.subject() : site.place());
    Use use = uses.computeIfAbsent(key, unused -> new Use(site));
    use.places.add(site.place());
    return use;
  }

  public Collection<Use> all() {
    return uses.values();
  }

  public double shareOfEvents(Use use) {
    return (double) use.acrossUnits / (double) events;
  }
}
