package horizon.engine;

import horizon.engine.declare.Units;
import horizon.engine.trace.Entry;
import horizon.engine.trace.Recorder;
import horizon.engine.trace.TraceFile;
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

  /** When a task ran. The lane that runs it writes this. */
  record Timing(long beganAt, long nanos, long waitedNanos) {}

  private static final List<Tracer> GOING = new CopyOnWriteArrayList<>();

  /** Null unless exactly one run is going. */
  private static volatile @Nullable Tracer sole;

  private final Host host;
  private final Recorder recorder;
  private final Thread home = Thread.currentThread();
  private final Map<EventType, Integer> typeNumbers = new HashMap<>();
  private final Entry entry = new Entry();

  /** The id of the oldest event. A thread that has the turn may read it. */
  private long oldest;

  Tracer(TraceFile file, Host host, Setup setup) {
    this.host = host;
    String sync = setup.sync().name().toLowerCase(Locale.ROOT);
    recorder = file.beginRun(host.name(), sync, setup.guard() != null, setup.threads());
    update(true);
  }

  /** Begins the methods of an event list that insert an event. */
  public static void listing(@Nullable Object event) {
    if (event instanceof Child child) {
      Tracer tracer = sole;
      tracer = tracer != null ? tracer : ofThisThread();
      child.horizonParent(tracer == null ? 0 : tracer.oldest);
    }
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

  /** Runs the event that was taken on the calling thread, with no other beside it. */
  void runAlone(Object event) {
    beginAlone(event);
    try {
      host.handle(event);
    } finally {
      endAlone(null);
    }
  }

  /** Describes the event first, since a host may use its object again while it runs. */
  void beginAlone(Object event) {
    EventType type = host.typeOf(event);
    long start = host.now();
    describe(type, host.subjectOf(event), type.unitsOf(event, entry.units), event, start);
    entry.completion = host.modelTime(host.after(start, type.declaration().duration()));
    entry.beganAt = System.nanoTime();
  }

  /** Takes the task, if there is one, that knows a later completion than its class's. */
  void endAlone(@Nullable Task task) {
    entry.nanos = System.nanoTime() - entry.beganAt;
    entry.waitedNanos = 0;
    entry.thread = 0;
    entry.ranAlone = true;
    if (task != null) {
      entry.completion = host.modelTime(task.completion);
    }
    recorder.add(entry);
  }

  /** Takes the oldest task, which a lane has run, before it retires. */
  void ranAhead(Task task) {
    Timing timing = task.timing;
    describe(task.type(), task.subject, task.units, null, task.start);
    entry.completion = host.modelTime(task.completion);
    entry.beganAt = timing == null ? System.nanoTime() : timing.beganAt();
    entry.nanos = timing == null ? 0 : timing.nanos();
    entry.waitedNanos = timing == null ? 0 : timing.waitedNanos();
    entry.thread = task.ranOn;
    entry.ranAlone = false;
    recorder.add(entry);
  }

  void end() {
    recorder.end();
    update(false);
  }

  private void describe(
      EventType type, Object subject, int @Nullable [] units, @Nullable Object event, long start) {
    Integer number = typeNumbers.get(type);
    if (number == null) {
      number = recorder.addType(type.nameOf(subject), type.declaration().isDeclared());
      typeNumbers.put(type, number);
    }
    entry.type = number;
    Object entity = units != null || event == null ? null : type.hostsUnitOf(event);
    entry.units = entity == null ? units : Units.keysOf(entity, null, null, entry.units);
    entry.start = host.modelTime(start);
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
