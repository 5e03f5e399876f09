package horizon.adapter.desmoj;

import horizon.engine.Effect;
import horizon.engine.Lane;
import horizon.engine.Task;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Becomes the superclass of DESMO-J's {@code EventNote}. A note that is made ahead of its turn is
 * its own effect: at retirement it joins its event, and then the list.
 */
public abstract class Note extends Effect {
  /** Whether it is to join the list. Its priority is then its event's at that point. */
  transient boolean joinsList;

  /** The clock's value when the scheduler took it. */
  transient Desmo.@Nullable Instant takenAt;

  /** Written only to fetch the note into a core's cache. */
  transient byte touched;

  /** The sequence that it joined last, and how often it stands in that. */
  transient @Nullable NoteSequence sequence;

  transient int listings;

  protected Note() {}

  public abstract Desmo.Instant horizonTime();

  public abstract void horizonTime(Desmo.Instant time);

  public abstract int horizonPriority();

  public abstract void horizonPriority(int priority);

  /** Null in the note that activates a process. */
  public abstract Desmo.@Nullable Event horizonEvent();

  public abstract Desmo.@Nullable Entity horizonFirst();

  public abstract Desmo.@Nullable Entity horizonSecond();

  public abstract Desmo.@Nullable Entity horizonThird();

  public abstract @Nullable Object horizonSource();

  final long start() {
    return horizonTime().horizonEpsilons();
  }

  @Override
  protected final void replay(Lane lane, Task task) {
    Desmo.Event event = Objects.requireNonNull(horizonEvent());
    if (!joinsList) {
      event.horizonAdd(this);
      return;
    }
    Desmo.Scheduler scheduler = DesmojHost.of(lane).scheduler;
    if (horizonTime() == task.instant()) {
      horizonTime(scheduler.horizonClock().horizonNow());
    }
    if (!ListHooks.modelComputesPriorities()) {
      horizonPriority(event.horizonPriority());
    }
    event.horizonAdd(this);
    scheduler.horizonList().horizonInsert(this);
  }
}
