package horizon.analysis;

import horizon.analysis.optimal.Solver;
import horizon.analysis.replay.Graph;
import horizon.analysis.replay.Mode;
import horizon.analysis.replay.Overheads;
import horizon.analysis.replay.Reading;
import horizon.analysis.replay.Replay;
import horizon.analysis.replay.Schedule;
import horizon.analysis.survey.Stretch;
import horizon.analysis.survey.Survey;
import horizon.analysis.trace.TracedEvent;
import org.jspecify.annotations.Nullable;

/**
 * A few events whose schedules are shown side by side. All have the sample's processing times.
 *
 * @param traced null if the events ran in order
 * @param optimum null if it was not sought, or {@code unsolved} says why it could not be
 */
public record Excerpt(
    Stretch stretch,
    boolean isWhole,
    @Nullable Schedule traced,
    Schedule replayed,
    @Nullable Optimum optimum,
    String unsolved) {

  private static final int MOST_EVENTS = 2000;
  private static final int EVENTS_OF_A_LONG_RUN = 800;

  /** With no barrier there is nowhere to split. */
  private static final int EVENTS_WITHOUT_BARRIER = 300;

  static Excerpt of(
      Survey sample,
      Mode mode,
      Reading reading,
      Overheads overheads,
      int threads,
      double solveSeconds) {
    // Late in the sample, where the code has been compiled.
    Stretch stretch = sample.sample().get((sample.sample().size() - 1) * 3 / 4);
    int size = stretch.events().size();
    if (mode == Mode.OPTIMISTIC || sample.events() > MOST_EVENTS) {
      int wanted =
          Math.min(size, mode == Mode.OPTIMISTIC ? EVENTS_WITHOUT_BARRIER : EVENTS_OF_A_LONG_RUN);
      int from = (size - wanted) * 3 / 4;
      stretch = stretch.part(from, from + wanted);
    }
    var graph = new Graph(stretch, mode, reading);
    Optimum optimum = null;
    String unsolved = "";
    try {
      optimum = solveSeconds > 0 ? Optimum.of(graph, threads, solveSeconds) : null;
    } catch (Solver.MissingException e) {
      unsolved = "The solver does not load on this machine: " + e.getMessage();
    }
    return new Excerpt(
        stretch,
        stretch.events().size() == sample.events(),
        stretch.events().stream().allMatch(TracedEvent::ranInOrder) ? null : asTraced(stretch),
        Replay.of(graph, threads, 1, overheads.perEventNanos()),
        optimum,
        unsolved);
  }

  private static Schedule asTraced(Stretch stretch) {
    long origin = stretch.events().stream().mapToLong(TracedEvent::beganNanos).min().orElse(0);
    var schedule = new Schedule(stretch.events().size());
    for (int index = 0; index < stretch.events().size(); index++) {
      TracedEvent event = stretch.events().get(index);
      schedule.put(
          index,
          event.thread(),
          (double) (event.beganNanos() - origin),
          (double) (event.endedNanos() - origin));
    }
    return schedule;
  }

  /** The traced schedule if it can be held against the others: in a part, other events mix in. */
  public @Nullable Schedule tracedOn(int threads) {
    return isWhole && tracedThreads() == threads ? traced : null;
  }

  public int tracedThreads() {
    return stretch.events().get(0).run().threads();
  }
}
