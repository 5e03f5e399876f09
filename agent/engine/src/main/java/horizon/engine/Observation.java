package horizon.engine;

import horizon.engine.trace.Details;
import horizon.engine.trace.Site;
import org.jspecify.annotations.Nullable;

/**
 * What the trace will say of a task that runs ahead. Its lane writes this, and counts the time
 * spent on reading the stack as waiting.
 */
public final class Observation {
  /** An event this many admissions back has left the window. */
  private static final int FARTHEST = 2048;

  final long beganAt;
  long nanos;

  /** While the task runs, the lane's total from before it. */
  long waitedNanos;

  @Nullable Details details;

  private final Lane lane;
  private final Task task;

  Observation(long beganAt, Lane lane, Task task) {
    this.lane = lane;
    this.task = task;
    this.beganAt = beganAt;
    waitedNanos = lane.waitedNanos;
    int[] candidates = task.hasUnits() ? null : watch().candidatesOf(task.subject);
    if (candidates != null) {
      details().candidates = candidates;
    }
  }

  void end(long now) {
    waitedNanos = lane.waitedNanos - waitedNanos;
    nanos = Math.max(0, now - beganAt - waitedNanos);
  }

  /** How far the task with that id is from the running one; -1 if it is too far to matter. */
  public int distanceTo(int otherId) {
    int back = (task.id - otherId) & Speculation.ID_MASK;
    int distance = Math.min(back, Speculation.ID_MASK + 1 - back);
    return otherId == 0 || distance == 0 || distance > FARTHEST ? -1 : distance;
  }

  /** The site that events of the running one's type have for this key of the guard's, if any. */
  public @Nullable Site knownSite(int key) {
    return watch().claims.get(key);
  }

  /** Makes the calling line the site for that key. */
  public Site newSite(int key, int kind, String subject) {
    Site site = siteHere(kind, subject);
    watch().claims.put(key, site);
    return site;
  }

  public Site siteHere(int kind, String subject) {
    long began = System.nanoTime();
    Site site = Callers.siteHere(lane.host(), kind, subject);
    lane.waitedNanos += System.nanoTime() - began;
    return site;
  }

  public void dependsOn(Site site, int otherId, int distance) {
    int slot = details().slotFor(site, distance);
    if (slot >= 0) {
      details().put(slot, new Details.Dependency(site, offset(), otherId, distance));
    }
  }

  /** Only the first call counts: from then on the event has its turn. */
  public void needsTurn(Site site) {
    if (details().stall == null) {
      details().stall = site;
      details().stallOffset = offset();
    }
  }

  /** As above, for a cause that only the stack can tell. */
  void needsTurn() {
    if (details().stall == null) {
      long began = System.nanoTime();
      Site site = watch().orderedSite(lane.host());
      lane.waitedNanos += System.nanoTime() - began;
      needsTurn(site);
    }
  }

  /** It holds for the run that follows, if this one is undone. */
  public void mustBeAlone(Site site) {
    details().stall = site;
    watch().aloneAt = site;
  }

  private Details details() {
    if (details == null) {
      details = new Details();
    }
    return details;
  }

  private long offset() {
    return Math.max(0, System.nanoTime() - beganAt - (lane.waitedNanos - waitedNanos));
  }

  private TypeWatch watch() {
    return task.type().watch(lane.host(), task.event);
  }
}
