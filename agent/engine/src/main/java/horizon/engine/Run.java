package horizon.engine;

import horizon.engine.jit.DontInline;
import horizon.engine.report.Messages;
import horizon.engine.report.Totals;
import horizon.engine.trace.TraceFile;
import org.jspecify.annotations.Nullable;

/**
 * One stay of a thread in a host's loop. The loop stays the host's own: before each handler it asks
 * {@link #takesOver}, which nearly always just counts, and now and then decides how to go on.
 */
public final class Run implements Totals.Counts {

  private static final long CHECKPOINT_NANOS = 500_000;

  /** A prime, so that checkpoints do not keep meeting the same event of a periodic model. */
  private static final int MOST_EVENTS_UNSEEN = 1021;

  private final Setup setup;
  private final Host host;

  /** Null unless {@code sync} is {@code auto}. */
  private final @Nullable Chooser tuner;

  private final @Nullable Tracer tracer;
  private @Nullable Engine engine;
  private boolean staysInOrder;
  private boolean examined;

  /** The events that may pass before the next checkpoint. */
  private int credit;

  /** Takes its place while there is a trace, which must see every event. */
  private int tracedCredit;

  /** The events that have been run in order, once the credit is used up. */
  private long granted;

  // What the tuner has been told of.
  private long toldAt;
  private long toldEvents;
  private long toldBusyNanos;
  private long toldOverlapped;
  private long toldUndoneNanos;
  private long toldKeptNanos;
  private long toldSerialNanos;
  private int toldLoads = ClassLoads.count();

  /**
   * Begins a run on the calling thread, which must {@link #end} it.
   *
   * @param starters the tuner of the thread that started the run, which may be waiting for this one
   */
  public Run(Setup setup, Host host, Tuner starters) {
    this.setup = setup;
    this.host = host;
    // A run inside a declared event has that event's lane, and no other.
    staysInOrder =
        !setup.sync().mayRunAhead()
            || Lanes.watched() != null
            || (setup.guard() != null && setup.threads() == 1);
    Guard guard = setup.guard();
    if (setup.sync() != Sync.AUTO || staysInOrder) {
      tuner = null;
    } else {
      tuner = guard == null ? starters : starters.under(guard, setup);
    }
    TraceFile trace = setup.trace();
    tracer = trace == null ? null : new Tracer(trace, host, setup);
    if (tuner != null) {
      toldAt = System.nanoTime();
    }
    if (setup.totals() != null) {
      setup.totals().began(this);
    }
    Cluster cluster = Cluster.Current.get();
    if (cluster != null) {
      cluster.hostStarted(host);
    }
  }

  /**
   * Called with the event that the host has just taken. Throws what a handler threw.
   *
   * @return true if the event, and perhaps many after it, has been run; false if the host is to
   */
  public boolean takesOver(Object event) {
    return --credit < 0 && checkpoint(event);
  }

  /**
   * Whether the next call of {@link #takesOver} will only count, so that any thread may make it.
   */
  public boolean leavesNextToHost() {
    return credit > 0;
  }

  /** Counts an event that the host runs by itself, after its loop. */
  public void ranOutsideLoop() {
    granted++;
  }

  /** For a host that keeps a handler's exception in another that {@link #takesOver} has thrown. */
  public static void showAsStock(Throwable nested) {
    StackTraces.showAsStock(nested);
  }

  /** Ends the run, however the host's loop was left. No worker is alive afterwards. */
  public void end() {
    if (engine != null) {
      engine.close();
    }
    if (tracer != null) {
      tracer.end();
    }
    if (tuner != null) {
      tell(tuner);
      tuner.runEnded();
    }
    if (setup.totals() != null) {
      setup.totals().ended(this);
    }
  }

  @Override
  public long events() {
    return granted - credit - tracedCredit + (engine == null ? 0 : engine.events());
  }

  @Override
  public long overlapped() {
    // A run that ends in an exception may have run events that never count.
    return engine == null ? 0 : Math.min(engine.overlapped(), engine.events());
  }

  @Override
  public long speculated() {
    return engine == null ? 0 : engine.speculated();
  }

  @Override
  public long undone() {
    return engine == null ? 0 : engine.undone();
  }

  @Override
  public long undoneNanos() {
    return engine == null ? 0 : engine.undoneNanos();
  }

  @Override
  public long keptNanos() {
    return engine == null ? 0 : engine.keptNanos();
  }

  @DontInline
  private boolean checkpoint(Object event) {
    credit = 0;
    try {
      return tracer == null ? decide(event) : trace(tracer, event);
    } catch (Throwable thrown) {
      StackTraces.showAsStock(thrown);
      throw StackTraces.<RuntimeException>rethrow(thrown);
    }
  }

  private boolean decide(Object event) throws Throwable {
    if (!examined) {
      examined = true;
      setup.declarations().verifyOnFirstRun(host.subjectOf(event).getClass().getClassLoader());
    }
    if (staysInOrder) {
      return grant(Integer.MAX_VALUE);
    }
    return tuner == null ? runParallel(event) : tune(tuner, event);
  }

  /** Also runs the events that would have been left to the host. */
  private boolean trace(Tracer traced, Object event) throws Throwable {
    traced.took(event);
    if (tracedCredit > 0) {
      tracedCredit--;
    } else if (decide(event)) {
      return true;
    } else {
      tracedCredit = credit;
      credit = 0;
    }
    traced.runAlone(event);
    return true;
  }

  private boolean tune(Chooser auto, Object event) throws Throwable {
    long events = events() - toldEvents;
    long nanos = tell(auto);
    if (auto.isParallel()) {
      return runParallel(event);
    }
    if (auto instanceof GuardTuner guarded) {
      guarded.leftEngine();
      guarded.sampled(host.canBeGuarded(event));
      if (!guarded.sawDeclared) {
        guarded.sawDeclared = host.typeOf(event).declaration().isDeclared();
      }
    } else if (auto instanceof Tuner plain) {
      if (plain.eventsToCheck > 0) {
        plain.eventsToCheck--;
        return runChecked(plain, event);
      }
      if (!plain.sawDeclared && setup.threads() > 1) {
        plain.sawDeclared = host.typeOf(event).declaration().isDeclared();
      }
    }
    long inOneCheckpoint = events * CHECKPOINT_NANOS / Math.max(nanos, 1);
    return grant(
        (int) Math.max(1, Math.min(Math.min(inOneCheckpoint, 8 * events), MOST_EVENTS_UNSEEN)));
  }

  /** Leaves this event and the next ones, {@code events} in all, to the host. */
  private boolean grant(int events) {
    granted += events;
    credit = events - 1;
    return false;
  }

  /** Runs one event in order and holds it to its duration, so that a wrong one shows at once. */
  private boolean runChecked(Tuner auto, Object event) throws Throwable {
    boolean declared = host.typeOf(event).declaration().isDeclared();
    // Loading the agent's own classes is not the event's cost.
    toldAt = System.nanoTime();
    if (!declared) {
      return grant(1);
    }
    auto.sawDeclared = setup.threads() > 1;
    PromiseCheck check = new PromiseCheck(host, event);
    toldAt = System.nanoTime();
    granted++;
    check.run(tracer);
    return true;
  }

  private boolean runParallel(Object event) throws Throwable {
    String obstacle = host.whyInOrder();
    Guard guard = setup.guard();
    if (obstacle == null && guard != null) {
      if (tuner == null && engine == null) {
        guard.switchOn();
      }
      obstacle = guard.prepare();
    }
    if (obstacle != null) {
      Messages.sayOnce(obstacle + Messages.SO_IN_ORDER);
      staysInOrder = true;
      if (tuner instanceof GuardTuner guarded) {
        guarded.giveUp();
      }
      return grant(Integer.MAX_VALUE);
    }
    if (engine == null) {
      engine = new Engine(host, setup, tracer);
    }
    engine.run(
        event,
        new Engine.Pace() {
          @Override
          public boolean staysParallel() {
            if (tuner != null) {
              tell(tuner);
            }
            return (tuner == null || tuner.isParallel()) && host.whyInOrder() == null;
          }
        });
    if (tuner != null) {
      tell(tuner);
    }
    return true;
  }

  /** Tells the tuner of the time since it was last told, and returns that time. */
  @DontInline
  private long tell(Chooser auto) {
    long now = System.nanoTime();
    long nanos = now - toldAt;
    long events = events();
    long busyNanos = engine == null ? 0 : engine.busyNanos();
    long more = events - toldEvents;
    long undoneNanos = undoneNanos() - toldUndoneNanos;
    double kept =
        undoneNanos == 0
            ? 1
            : 1 - (double) undoneNanos / (undoneNanos + keptNanos() - toldKeptNanos);
    long usefulNanos = (long) (kept * (busyNanos - toldBusyNanos));
    if (auto instanceof GuardTuner guarded && engine != null) {
      guarded.recordWaste(
          engine.serialNanos() - toldSerialNanos, busyNanos - toldBusyNanos - usefulNanos);
      toldSerialNanos = engine.serialNanos();
      engine.follow(guarded.policies.current(), guarded.policies.learns());
    }
    if (auto.isParallel() || ClassLoads.count() == toldLoads) {
      auto.record(more, nanos, usefulNanos, overlapped() - toldOverlapped);
    }
    toldLoads = ClassLoads.count();
    toldUndoneNanos += undoneNanos;
    toldKeptNanos = keptNanos();
    toldOverlapped = overlapped();
    toldAt = now;
    toldEvents = events;
    toldBusyNanos = busyNanos;
    return nanos;
  }
}
