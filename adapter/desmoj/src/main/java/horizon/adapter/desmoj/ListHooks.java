package horizon.adapter.desmoj;

import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.jit.DontInline;
import org.jspecify.annotations.Nullable;

/** Stands between DESMO-J's scheduling methods and its event list. */
public final class ListHooks {
  private static volatile boolean modelComputesPriorities;

  private static volatile boolean modelComparesComponents;

  private ListHooks() {}

  /** Says that a class of the model's overrides {@code equals}, which inserting a note calls. */
  public static void sawEqualsOverride() {
    modelComparesComponents = true;
  }

  static boolean modelComparesComponents() {
    return modelComparesComponents;
  }

  /** Says that a class of the model's overrides {@code getSchedulingPriority()}. */
  public static void sawPriorityOverride() {
    modelComputesPriorities = true;
  }

  static boolean modelComputesPriorities() {
    return modelComputesPriorities;
  }

  /** Begins a plain schedule, which runs ahead on the event's own scheduler. */
  public static void scheduling(Desmo.Scheduler scheduler) {
    Lane lane = Lanes.current();
    if (lane != null
        && (!DesmojHost.runs(lane, scheduler) || (modelComparesComponents && lane.isGuarded()))) {
      lane.awaitTurn();
    }
  }

  /** Stands in for {@code getSchedulingPriority()} there. A deferred note gets its own later. */
  public static int priorityOf(Desmo.Event event) {
    Lane lane = Lanes.current();
    return lane != null && lane.canDefer() && !modelComputesPriorities
        ? 0
        : event.horizonAskPriority();
  }

  /** Stands in for the call by which a new note joins its event. */
  public static void link(Desmo.Event event, Note note) {
    Lane lane = Lanes.current();
    if (lane != null && lane.isAhead()) {
      lane.defer(note);
    } else {
      event.horizonAdd(note);
    }
  }

  /** Stands in for {@code list.insert(note)}. */
  public static void insert(NoteList list, Note note) {
    Lane lane = Lanes.watched();
    if (lane == null || !defersInsert(lane, list, note)) {
      list.horizonInsert(note);
    }
  }

  @DontInline
  private static boolean defersInsert(Lane lane, NoteList list, Note note) {
    boolean defers = lane.isAhead() && lane.isLatest(note);
    if (!defers) {
      lane.awaitTurn();
    }
    if (isLanes(lane, list)) {
      lane.scheduled(note, note.start(), 0);
    }
    note.joinsList = defers;
    return defers;
  }

  /** Precedes the insertion of a note at a place of the caller's choice. */
  public static void placing(NoteList list, Note note) {
    Lane lane = inTurnOn(list);
    if (lane != null) {
      lane.placed(note.start());
    }
  }

  /** Precedes {@code list.remove(note)}. */
  public static void removing(NoteList list, Note note) {
    Lane lane = inTurnOn(list);
    if (lane != null) {
      lane.cancelled(note, note.start());
    }
  }

  /**
   * Begins {@code setSchedulingPriority}. From the first on, the order of ties is the list's
   * secret.
   */
  public static void prioritizing(Desmo.Component subject, int priority) {
    Desmo.Experiment experiment = priority == 0 ? null : Components.experimentOf(subject);
    if (experiment == null) {
      return;
    }
    Lane lane = Lanes.current();
    Desmo.Scheduler scheduler = experiment.horizonScheduler();
    if (!scheduler.horizonHasPriorities()) {
      if (lane != null) {
        lane.awaitTurn();
        lane.task().disturbList();
      }
      scheduler.horizonHasPriorities(true);
    }
  }

  /** Waits for the event's turn, and returns its lane if the list is that of its experiment. */
  private static @Nullable Lane inTurnOn(NoteList list) {
    Lane lane = Lanes.watched();
    if (lane == null) {
      return null;
    }
    lane.awaitTurn();
    return isLanes(lane, list) ? lane : null;
  }

  private static boolean isLanes(Lane lane, NoteList list) {
    return lane.host() instanceof DesmojHost host && host.scheduler.horizonList() == list;
  }
}
