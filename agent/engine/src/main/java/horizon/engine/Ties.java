package horizon.engine;

import horizon.engine.jit.DontInline;

/**
 * Judges simultaneous tasks whose order only the host knows. They are safe once all of them
 * complete later, since no other can then join them. Those that share a unit must still wait for
 * the host to name them. A verdict lasts, so it is kept in the task.
 */
final class Ties {
  static final byte UNJUDGED = 0;
  static final byte SAFE = 1;
  static final byte CONTESTED = 2;

  private final Window window;
  private final UnitSet seen = new UnitSet();
  private final UnitSet contested = new UnitSet();

  Ties(Window window) {
    this.window = window;
  }

  /**
   * Judges the tasks of the time that begins at {@code from}, which lies before the barrier. They
   * stay unjudged while any could still act at that time.
   *
   * @param busy the units of older, unfinished tasks
   */
  @DontInline
  void judge(int from, UnitSet busy, Lane lane) {
    long time = window.get(from).start;
    if (time >= window.fenceTime()) {
      return;
    }
    int to = from;
    while (to < window.size() && window.get(to).start == time) {
      to++;
    }
    if (!findContested(from, to) || !allCompleteLater(from, to, busy, lane)) {
      return;
    }
    for (int i = from; i < to; i++) {
      Task task = window.get(i);
      int[] units = task.units;
      if (task.state() == Task.WAITING && units != null) {
        task.amongTies = contested.containsAny(units) ? CONTESTED : SAFE;
      }
    }
  }

  /** Returns false if one of the tasks must run alone. */
  private boolean findContested(int from, int to) {
    seen.clear();
    contested.clear();
    for (int i = from; i < to; i++) {
      Task task = window.get(i);
      int[] units = task.units;
      if (units == null) {
        return false;
      }
      if (task.state() != Task.DONE && seen.addAll(units) != UnitSet.FREE) {
        contested.addAll(units);
      }
    }
    return true;
  }

  private boolean allCompleteLater(int from, int to, UnitSet busy, Lane lane) {
    for (int i = from; i < to; i++) {
      Task task = window.get(i);
      int[] units = task.units;
      // An event is asked only if nothing can change its units before it runs.
      if (task.state() == Task.WAITING
          && units != null
          && !busy.containsAny(units)
          && !contested.containsAny(units)) {
        Durations.ask(lane, task);
      }
      if (task.state() != Task.DONE ? task.completion <= task.start : task.actedBy(task.start)) {
        return false;
      }
    }
    return true;
  }
}
