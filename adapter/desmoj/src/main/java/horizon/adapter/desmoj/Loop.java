package horizon.adapter.desmoj;

import horizon.engine.Run;
import horizon.engine.jit.Contended;
import org.jspecify.annotations.Nullable;

/**
 * Lets the engine call either half of {@code Scheduler.processNextEventNote()}: the one that takes
 * a note and sets the clock, or the one that runs it. Only the home thread uses it.
 */
@Contended
final class Loop {
  final Run run;
  private final Desmo.Scheduler scheduler;

  /**
   * Whether the stop conditions have been checked since the last event. A check may have effects.
   */
  boolean conditionsChecked;

  private boolean onlyTakes;
  private boolean onlyRuns;
  private boolean pastFirst;
  private @Nullable Note taken;

  Loop(Desmo.Scheduler scheduler, Run run) {
    this.scheduler = scheduler;
    this.run = run;
  }

  @Nullable Note take() {
    onlyTakes = true;
    pastFirst = true;
    taken = null;
    try {
      scheduler.horizonProcessNext();
    } finally {
      onlyTakes = false;
    }
    return taken;
  }

  /** Runs the note that was taken last, with no lane. */
  void runTaken() {
    onlyRuns = true;
    scheduler.horizonProcessNext();
  }

  /** Asked before the first half. */
  boolean skipsTaking() {
    boolean skips = onlyRuns;
    onlyRuns = false;
    return skips;
  }

  /** Asked between the halves. */
  boolean skipsRunning(Note note) {
    conditionsChecked = false;
    note.takenAt = scheduler.horizonClock().horizonNow();
    if (onlyTakes) {
      taken = note;
      return true;
    }
    boolean ran = run.takesOver(note);
    pastFirst = false;
    return ran;
  }

  /** Whether the engine, which has not returned, got past the event at which it took over. */
  boolean isPastFirst() {
    return pastFirst;
  }
}
