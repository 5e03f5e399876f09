package horizon.engine;

import horizon.engine.declare.Units;
import horizon.engine.jit.DontInline;
import horizon.engine.trace.Details;
import horizon.engine.trace.Entry;
import horizon.engine.trace.Recorder;
import horizon.engine.trace.TraceFile;
import horizon.engine.trace.TraceFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Puts one run's events into the trace as they retire, and so in stock's order. An event joins the
 * host's list while its parent is the oldest, so that is when it is told its parent.
 */
public final class Tracer {
  /** What the host's events are given while there is a trace. */
  public interface Child {
    long horizonParent();

    void horizonParent(long id);
  }

  private record KnownType(int number, TypeWatch watch) {}

  /** More tasks than lie between any two that depend on each other. */
  private static final int RETIRED = 1 << 13;

  private static final List<Tracer> GOING = new CopyOnWriteArrayList<>();

  /** Null unless exactly one run is going. */
  private static volatile @Nullable Tracer sole;

  private final Host host;
  private final Recorder recorder;
  private final Thread home = Thread.currentThread();
  private final Map<EventType, KnownType> types = new HashMap<>();
  private final Entry entry = new Entry();

  /** Only a model that keeps its promises may be asked for durations with no guard. */
  private final boolean asksDurations;

  // Under the guard: the ids of the latest tasks to retire, and those of their events.
  private final int[] retiredTasks;
  private final long[] retiredEvents;

  // The event that is being recorded.
  private long start;
  private boolean isExtensible;
  private @Nullable TypeWatch watch;

  /** The id of the oldest event. A thread that has the turn may read it. */
  private long oldest;

  Tracer(TraceFile file, Host host, Setup setup) {
    this.host = host;
    String sync = setup.sync().name().toLowerCase(Locale.ROOT);
    int flags =
        (setup.guard() != null ? TraceFormat.GUARDED : 0)
            | (setup.isChecked() ? 0 : TraceFormat.ISOLATION_DECLARED);
    recorder = file.beginRun(host.name(), sync, flags, setup.threads());
    asksDurations = !setup.isChecked();
    retiredTasks = new int[setup.guard() == null ? 0 : RETIRED];
    retiredEvents = new long[retiredTasks.length];
    update(true);
  }

  /** Begins the methods of an event list that insert an event. */
  public static void listing(@Nullable Object event) {
    if (event instanceof Child child) {
      Tracer tracer = current();
      child.horizonParent(tracer == null ? 0 : tracer.oldest);
    }
  }

  /** Hears that an event which is running in order has extended its duration. */
  static void extended(double duration) {
    Tracer tracer = GOING.isEmpty() ? null : current();
    if (tracer != null && tracer.isExtensible && duration > 0) {
      Host host = tracer.host;
      double completion = host.modelTime(host.after(tracer.start, duration));
      tracer.entry.completion = Math.max(tracer.entry.completion, completion);
    }
  }

  private static @Nullable Tracer current() {
    Tracer tracer = sole;
    return tracer != null ? tracer : ofThisThread();
  }

  /** The innermost run whose events the calling thread runs. */
  private static @Nullable Tracer ofThisThread() {
    Seat seat = Thread.currentThread() instanceof Worker worker ? worker.seat() : null;
    Tracer found = null;
    for (Tracer tracer : GOING) {
      if (tracer.home == Thread.currentThread() || (seat != null && seat.host == tracer.host)) {
        found = tracer;
      }
    }
    return found;
  }

  /** Hears of the event that the host has named as the next. */
  void took(Object event) {
    oldest = recorder.nextId();
    entry.parent = event instanceof Child child ? child.horizonParent() : 0;
  }

  /** Runs the event that was taken on the calling thread, in place of the host's loop. */
  void runAlone(Object event) {
    beginAlone(event);
    handle(event);
  }

  /** Runs an event that the engine could not let run beside another. */
  void runExclusively(Object event) {
    TypeWatch itsType = beginAlone(event);
    details().isExclusive = true;
    details().stall = itsType.aloneAt;
    handle(event);
  }

  private void handle(Object event) {
    try {
      host.handle(event);
    } finally {
      endAlone(null);
    }
  }

  /** Describes the event first, since a host may use its object again while it runs. */
  TypeWatch beginAlone(Object event) {
    EventType type = host.typeOf(event);
    Object subject = host.subjectOf(event);
    TypeWatch itsType = describe(type, subject, event, host.now());
    int[] units = type.unitsOf(event, entry.units);
    Object entity = units != null ? null : type.hostsUnitOf(event);
    entry.units = entity == null ? units : Units.keysOf(entity, null, null, entry.units);
    entry.completion =
        host.modelTime(
            asksDurations && type.declaration().asksInstance()
                ? new PromiseCheck(host, event).ask()
                : host.after(start, type.declaration().duration()));
    entry.details = null;
    int[] candidates = entry.units == null ? itsType.candidatesOf(subject) : null;
    if (candidates != null) {
      details().candidates = candidates;
    }
    isExtensible = type.declaration().isDeclared();
    entry.beganAt = System.nanoTime();
    return itsType;
  }

  /** Takes the task, if there is one, that knows a later completion than its class's. */
  void endAlone(@Nullable Task task) {
    entry.nanos = System.nanoTime() - entry.beganAt;
    entry.waitedNanos = 0;
    entry.thread = 0;
    entry.ranAlone = true;
    isExtensible = false;
    if (task != null) {
      entry.completion = host.modelTime(task.completion);
    }
    record();
  }

  /** Takes the oldest task, which a lane has run, before it retires. */
  void ranAhead(Task task) {
    Observation seen = task.observation;
    describe(task.type(), task.subject, task.event, task.start);
    entry.units = task.units;
    entry.completion = host.modelTime(task.completion);
    entry.beganAt = seen == null ? System.nanoTime() : seen.beganAt;
    entry.nanos = seen == null ? 0 : seen.nanos;
    entry.waitedNanos = seen == null ? 0 : seen.waitedNanos;
    entry.details = seen == null ? null : seen.details;
    entry.thread = task.ranOn;
    entry.ranAlone = false;
    if (task.hold != Task.NO_HOLD) {
      details().hold =
          task.hold == Task.HOLD_ALL ? Double.NEGATIVE_INFINITY : host.modelTime(task.hold);
      details().isExclusive = task.isExclusive;
    }
    if (retiredTasks.length > 0) {
      findSources(task);
    }
    record();
  }

  /** A dependency names a task. One that has not retired was undone, and does not count. */
  @DontInline
  private void findSources(Task task) {
    Details details = entry.details;
    if (details != null) {
      int kept = 0;
      for (int i = 0; i < details.dependencyCount; i++) {
        Details.Dependency dependency = details.dependencies[i];
        int slot = dependency.task & (RETIRED - 1);
        if (retiredTasks[slot] == dependency.task) {
          dependency.eventsBack = recorder.nextId() - retiredEvents[slot];
          details.dependencies[kept++] = dependency;
        }
      }
      details.dependencyCount = kept;
    }
    retiredTasks[task.id & (RETIRED - 1)] = task.id;
    retiredEvents[task.id & (RETIRED - 1)] = recorder.nextId();
  }

  void end() {
    recorder.end();
    update(false);
  }

  private void record() {
    if (watch != null) {
      watch.took(entry.nanos);
    }
    recorder.add(entry);
  }

  private Details details() {
    if (entry.details == null) {
      entry.details = new Details();
    }
    return entry.details;
  }

  private TypeWatch describe(EventType type, Object subject, Object event, long itsStart) {
    KnownType known = types.get(type);
    if (known == null) {
      known = addType(type, subject, event);
    }
    entry.type = known.number();
    start = itsStart;
    entry.start = host.modelTime(itsStart);
    watch = known.watch();
    return known.watch();
  }

  @DontInline
  private KnownType addType(EventType type, Object subject, Object event) {
    TypeWatch itsWatch = type.watch(host, event);
    int flags = type.declaration().isDeclared() ? TraceFormat.DECLARED : 0;
    if (!itsWatch.canBeGuarded) {
      flags |= TraceFormat.UNGUARDABLE;
    } else if (type.facts().neverCutsIn()) {
      flags |= TraceFormat.NEVER_CUTS_IN;
    }
    int number = recorder.addType(type.nameOf(subject), flags, itsWatch.candidateNames());
    KnownType known = new KnownType(number, itsWatch);
    types.put(type, known);
    return known;
  }

  private void update(boolean isGoing) {
    synchronized (GOING) {
      if (isGoing) {
        GOING.add(this);
      } else {
        GOING.remove(this);
      }
      sole = GOING.size() == 1 ? GOING.get(0) : null;
    }
  }
}
