package horizon.engine;

import horizon.engine.jit.DontInline;

/** Asks for, extends and enforces the durations of single events. */
final class Durations {
  private Durations() {}

  /** Sets the duration of a task that is about to start, if the event has one of its own. */
  @DontInline
  static void ask(Lane lane, Task waiting) {
    if (!waiting.type().declaration().asksInstance()
        || (lane.isGuarded() && !waiting.hasUnits())
        || waiting.type().brokeDuration) {
      return;
    }
    double longest = waiting.type().declaration().duration();
    try {
      double duration = lane.askDuration(waiting);
      if (duration >= 0) {
        longest = Math.max(longest, duration);
      } else {
        refuse(lane, waiting, "it is " + duration);
      }
    } catch (Lane.Abandoned needsItsTurn) {
      // The answer depends on shared state; the duration of the class stands.
    } catch (Throwable thrown) {
      refuse(lane, waiting, "asking for it threw " + thrown);
    }
    waiting.completion = lane.host().after(waiting.start, longest);
  }

  /**
   * Under the guard a duration is only a hint, and may have been asked of a state that never was.
   */
  private static void refuse(Lane lane, Task waiting, String found) {
    if (!lane.isGuarded()) {
      waiting.fail(Faults.badDuration(lane.host(), waiting, found));
    }
  }

  /** Returns whether the running event's completion time has risen. */
  static boolean extend(Lane lane, double duration, long earliestAction) {
    Task running = lane.task();
    if (running.state() == Task.DONE || !(duration > 0) || running.type().brokeDuration) {
      return false;
    }
    long completion = lane.host().after(running.start, duration);
    if (completion <= running.completion) {
      return false;
    }
    if (earliestAction < completion) {
      broke(lane, completion, "had acted", earliestAction);
      return false;
    }
    running.completion = completion;
    return true;
  }

  /** Deals with a running event that has acted at a time before {@code completion}. */
  static void broke(Lane lane, long completion, String action, long time) {
    Task running = lane.task();
    if (!lane.isGuarded()) {
      lane.breakOff(running, Faults.brokenPromise(lane.host(), running, completion, action, time));
    }
    if (running.hasSlept) {
      running.completion = running.start;
    } else if (completion > running.start) {
      Effect warning = Faults.repairedPromise(lane.host(), running, completion, action, time);
      // An event that is undone may only have acted on what it saw too early.
      if (lane.isAhead()) {
        lane.defer(warning);
      } else {
        lane.perform(warning);
      }
      running.completion = running.start;
    }
  }
}
