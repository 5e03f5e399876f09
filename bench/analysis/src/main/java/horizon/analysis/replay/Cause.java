package horizon.analysis.replay;

import horizon.analysis.trace.TracedSite;
import org.jspecify.annotations.Nullable;

/**
 * Why a thread does no useful work.
 *
 * @param type the name of the events to blame; empty if none are
 */
public record Cause(Kind kind, String type, @Nullable TracedSite site) {
  static final Cause ENGINE = new Cause(Kind.ENGINE, "", null);

  public enum Kind {
    /** The next event starts after this one completes. */
    BARRIER,
    /** This one runs alone. */
    ALONE,
    /** The events that could start have units that are busy. */
    UNIT,
    /** The next events have yet to be scheduled. */
    FEW_EVENTS,
    /** It waits at a site, or has run too early for it and is undone. */
    SITE,
    /** The home thread dispatches and retires, or has yet to. */
    ENGINE
  }
}
