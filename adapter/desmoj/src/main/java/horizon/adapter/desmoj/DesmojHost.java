package horizon.adapter.desmoj;

import horizon.bytecode.Obstacle;
import horizon.engine.EventType;
import horizon.engine.Host;
import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.Run;
import horizon.engine.Tuner;
import horizon.engine.jit.DontInline;
import java.util.Objects;
import java.util.Observable;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@code Experiment.proceed()}. Workers read it, so what changes is in its {@link
 * Loop}.
 */
public final class DesmojHost implements Host {
  static final int STOPPED = 1;
  private static final int RUNNING = 2;

  final Desmo.Experiment experiment;
  final Desmo.Scheduler scheduler;
  final Desmo.Clock clock;
  final Loop loop;
  private final boolean guarded = LoopHooks.setup().guard() != null;

  DesmojHost(Desmo.Experiment experiment, Tuner tuner) {
    this.experiment = experiment;
    scheduler = experiment.horizonScheduler();
    clock = scheduler.horizonClock();
    loop = new Loop(scheduler, new Run(LoopHooks.setup(), this, tuner));
  }

  /** The host of a lane that is known to be DESMO-J's. */
  static DesmojHost of(Lane lane) {
    return (DesmojHost) lane.host();
  }

  /** Whether the lane's event belongs to this scheduler. */
  static boolean runs(Lane lane, Desmo.Scheduler scheduler) {
    return lane.host() instanceof DesmojHost host && host.scheduler == scheduler;
  }

  @Override
  public String name() {
    return "desmoj";
  }

  @Override
  public String ownPackage() {
    return "desmoj.core.";
  }

  @Override
  public @Nullable String whyInOrder() {
    String watcher = guarded ? null : whatWatchesTheModel();
    if (watcher != null) {
      return watcher;
    }
    if (isPaced()) {
      return scheduler.horizonSpeed() > 0
          ? "the experiment keeps pace with real time"
          : "the experiment has a delay between events";
    }
    NoteList list = scheduler.horizonList();
    return ListFront.canRead(list)
        ? Obstacle.reason()
        : "the event list " + list.getClass().getName() + " is not one that Horizon knows";
  }

  /** Nothing can be undone, so nothing may run ahead of what looks at the model between events. */
  @SuppressWarnings("deprecation") // DESMO-J's clock is an Observable.
  private @Nullable String whatWatchesTheModel() {
    if (!experiment.horizonStopConditions().isEmpty()) {
      return "the experiment has a stop condition, which looks at the model after every event";
    }
    return ((Observable) clock).countObservers() > 0
        ? "the clock has an observer, such as an automatic statistic, which looks at the model between events"
        : null;
  }

  @Override
  public boolean looksAtModel() {
    return whatWatchesTheModel() != null || ListHooks.modelComparesComponents();
  }

  @Override
  public boolean canBeGuarded(Object event) {
    Note note = (Note) event;
    Desmo.Entity first = note.horizonFirst();
    return note.horizonEvent() != null && (first == null || !first.horizonIsProcess());
  }

  /** Does the stock loop's check, which that then leaves out. */
  private boolean meetsStopCondition() {
    loop.conditionsChecked = true;
    for (Object condition : experiment.horizonStopConditions()) {
      if (((Desmo.Condition) condition).horizonCheck()) {
        experiment.horizonStatus(STOPPED);
        return true;
      }
    }
    // A condition may itself have stopped the experiment.
    return experiment.horizonStatus() != RUNNING;
  }

  /**
   * Whether, if the running process stopped now, the loop would go straight on to activate the
   * process of this first note, and run none of the model's code on the way.
   */
  public boolean wouldOnlyActivate(Note first) {
    return first.horizonEvent() == null
        && first.horizonSecond() == null
        && first.horizonThird() == null
        && NoteSequence.isPlain(first)
        && first.start() >= now()
        && loop.run.leavesNextToHost()
        && experiment.horizonStatus() == RUNNING
        && experiment.horizonInterruption() == null
        && !isPaced()
        && whatWatchesTheModel() == null;
  }

  private boolean isPaced() {
    return scheduler.horizonSpeed() > 0 || experiment.horizonDelay() != 0;
  }

  @Override
  @DontInline
  public @Nullable Object next() {
    return experiment.horizonStatus() == RUNNING && !isPaced() ? nextDespiteStop() : null;
  }

  @Override
  public @Nullable Object nextDespiteStop() {
    boolean leftToStock =
        experiment.horizonInterruption() != null
            || (!guarded && whatWatchesTheModel() != null)
            || (guarded && meetsStopCondition())
            || scheduler.horizonList().horizonIsEmpty();
    return leftToStock ? null : loop.take();
  }

  @Override
  public long now() {
    return clock.horizonNow().horizonEpsilons();
  }

  @Override
  public void prefetch(Object event) {
    ((Note) event).touched = 0;
  }

  @Override
  @DontInline
  public void handle(Object event) {
    if (Lanes.watched() == null) {
      loop.runTaken();
    } else {
      scheduler.horizonProcessNext();
    }
  }

  @Override
  public void openView(Lane lane, Object event) {
    // All that an event sees of itself is in its note.
  }

  @Override
  @DontInline
  public boolean lookAhead(Lookahead lookahead) {
    return ListFront.offer(scheduler.horizonList(), lookahead);
  }

  @Override
  public boolean ordersTies() {
    return true;
  }

  /**
   * Without priorities every list but the randomizing one is first in, first out. With them, the
   * default list's choice depends on the path of its search.
   */
  @Override
  public boolean appendsTies() {
    return !scheduler.horizonHasPriorities()
        && !ListHooks.modelComputesPriorities()
        && !scheduler.horizonList().horizonRandomizes();
  }

  @Override
  public @Nullable String whyTiesDependOnOthers() {
    return scheduler.horizonList().getClass().getName().equals(ListFront.MAP_LIST)
        ? null
        : "call experiment.setEventList(SortedMapEventList.class)";
  }

  @Override
  public boolean newEventsFollow(long rank) {
    return appendsTies();
  }

  @Override
  public @Nullable Object instantOf(Object first, long time) {
    Desmo.Instant instant = instantOf((Note) first);
    return instant.horizonEpsilons() == time ? instant : null;
  }

  /** Traces tell "now" from other times by identity, and the clock keeps the object that set it. */
  static Desmo.Instant instantOf(Note first) {
    Desmo.Instant taken = first.takenAt;
    return taken != null ? taken : first.horizonTime();
  }

  @Override
  public Object subjectOf(Object event) {
    Note note = (Note) event;
    Object subject = note.horizonEvent();
    return subject != null ? subject : Objects.requireNonNull(note.horizonFirst());
  }

  /** The span is cut to whole epsilons, as {@code new TimeSpan(span)} does. */
  @Override
  public long after(long start, double span) {
    long end = start + (long) (span * epsilonsPerUnit());
    return end < start ? Long.MAX_VALUE - 1 : Math.min(end, Long.MAX_VALUE - 1);
  }

  @Override
  public double modelTime(long time) {
    return time / (double) epsilonsPerUnit();
  }

  @Override
  public double modelSpan(long from, long to) {
    return modelTime(to - from);
  }

  private long epsilonsPerUnit() {
    return experiment.horizonEpsilon().convert(1, experiment.horizonReferenceUnit());
  }

  @Override
  public EventType typeOf(Object event) {
    return DesmojEventType.of(subjectOf(event));
  }
}
