package horizon.guard.track;

import horizon.engine.Observation;
import horizon.engine.Task;
import horizon.engine.jit.DontInline;
import horizon.engine.trace.Site;
import horizon.engine.trace.TraceFormat;

/** Tells the trace which earlier events the running one depends on, and where. */
final class Evidence {
  private Evidence() {}

  /** Hears of a claim that has been won, and the place's word from before. */
  @DontInline
  static void claimed(
      Observation seen, Tracker tracker, long word, Object target, int key, boolean write) {
    int source = Places.writer(word);
    int distance = seen.distanceTo(source);
    int toReader = write ? seen.distanceTo(Places.reader(word)) : -1;
    if (toReader >= 0 && (distance < 0 || toReader < distance)) {
      source = Places.reader(word);
      distance = toReader;
    }
    if (distance >= 0) {
      int kind = tracker.draws.depth > 0 ? TraceFormat.DRAW : TraceFormat.CONFLICT;
      seen.dependsOn(siteOf(seen, tracker, kind, target, key, write), source, distance);
    }
  }

  /** Precedes a wait for the event's turn, because of a hot place or a sum. */
  static void needsTurn(Tracker tracker, int kind, Object target, int key, boolean write) {
    Observation seen = tracker.task().observation();
    if (seen != null) {
      seen.needsTurn(siteOf(seen, tracker, kind, target, key, write));
    }
  }

  static void mustBeAlone(Task task, int kind, String subject) {
    Observation seen = task.observation();
    if (seen != null) {
      seen.mustBeAlone(seen.siteHere(kind, subject));
    }
  }

  /** The first line from which events of this type have made such a use stands for all. */
  private static Site siteOf(
      Observation seen, Tracker tracker, int kind, Object target, int key, boolean write) {
    boolean isField = key >= 0 && !target.getClass().isArray();
    // The fields of a host's object, such as a stream, mean nothing to the user.
    boolean isHosts = isField && Members.get(key).isHosts && !(target instanceof Class<?>);
    int thing =
        isField && !isHosts
            ? key
            : ~(31 * target.getClass().hashCode() + (isField ? 0 : tracker.site));
    int siteKey = 16 * thing + 2 * kind + (write ? 1 : 0);
    Site known = seen.knownSite(siteKey);
    if (known != null) {
      return known;
    }
    String subject =
        key == Tracker.MONITOR
            ? "the monitor of a " + target.getClass().getTypeName()
            : nameOf(target, isHosts ? Tracker.WHOLE : key);
    return seen.newSite(siteKey, kind, subject);
  }

  /** What a claim is on. */
  static String nameOf(Object target, int key) {
    if (key < 0 || target.getClass().isArray()) {
      return "a " + target.getClass().getTypeName();
    }
    return "the field " + Members.get(key).className + "." + Members.get(key).name;
  }
}
