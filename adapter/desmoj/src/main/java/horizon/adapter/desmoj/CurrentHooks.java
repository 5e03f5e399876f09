package horizon.adapter.desmoj;

import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.jit.DontInline;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The clock and the scheduler's "current" fields, as an event that runs ahead sees them. */
public final class CurrentHooks {
  /** The scheduler's fields that {@link #field} stands in for. */
  public static final List<String> FIELDS =
      List.of(
          "_currentEvent",
          "_currentEntity1",
          "_currentEntity2",
          "_currentEntity3",
          "_currentSchedulable",
          "_currentModel",
          "_currentSource",
          "_currentProcess");

  private CurrentHooks() {}

  /** Stands in for the clock's field. */
  public static Desmo.Instant time(Desmo.Clock clock) {
    Lane lane = Lanes.current();
    return lane == null ? clock.horizonNow() : timeSeenBy(lane, clock);
  }

  @DontInline
  private static Desmo.Instant timeSeenBy(Lane lane, Desmo.Clock clock) {
    if (lane.isAhead() && lane.host() instanceof DesmojHost host && host.clock == clock) {
      Object instant = lane.task().instant();
      return instant != null
          ? (Desmo.Instant) instant
          : DesmojHost.instantOf((Note) lane.task().event());
    }
    lane.awaitTurn();
    return clock.horizonNow();
  }

  /** The note to take the fields from; null if the real ones are right, perhaps after waiting. */
  public static @Nullable Note note(Desmo.Scheduler scheduler) {
    Lane lane = Lanes.current();
    if (lane == null) {
      return null;
    }
    if (DesmojHost.runs(lane, scheduler)) {
      return (Note) lane.task().event();
    }
    lane.awaitTurn();
    return null;
  }

  /** What the field at this index of {@link #FIELDS} holds while the note runs. */
  public static @Nullable Object field(Note note, int index) {
    return switch (index) {
      case 0 -> note.horizonEvent();
      case 1 -> note.horizonFirst();
      case 2 -> note.horizonSecond();
      case 3 -> note.horizonThird();
      case 4 -> schedulableOf(note);
      case 5 -> schedulableOf(note).horizonModel();
      case 6 -> note.horizonSource();
      default -> null;
    };
  }

  private static Desmo.Schedulable schedulableOf(Note note) {
    Desmo.Entity first = note.horizonFirst();
    return first != null ? first : Objects.requireNonNull(note.horizonEvent());
  }
}
