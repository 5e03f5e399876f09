package horizon.engine;

import horizon.engine.jit.DontInline;
import horizon.engine.predict.Events;
import horizon.engine.predict.Heuristic;
import horizon.engine.predict.Kind;
import horizon.engine.profile.Learning;
import horizon.engine.profile.Phase;
import horizon.engine.profile.Profile;
import horizon.engine.profile.UnitNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts one run's tasks to the heuristics. Only the holder of the dispatcher's lock uses it. */
final class Predictor {
  /** In the steady state it learns from one such run of events in four. */
  private static final int EVENTS_PER_SAMPLE = 1024;

  /** Answers may take this long on average. After slower ones, events wait without a question. */
  private static final long NANOS_PER_REQUEST = 10_000;

  private static final long MOST_CREDIT_NANOS = 20_000_000;

  private final Host host;
  private final Learning learning;
  private final Events events = new Events();

  private final Profile profile;
  private final UnitNames names = new UnitNames();
  private final Map<Integer, Integer> unitsByKey = new HashMap<>();
  private Phase phase;
  private int retired;
  private boolean hasSkipped;
  private long creditNanos = MOST_CREDIT_NANOS;

  Predictor(Host host, Learning learning) {
    this.host = host;
    this.learning = learning;
    profile = learning.profile();
    phase = learning.phase();
  }

  boolean isTrained() {
    return phase != Phase.TRAINING;
  }

  /** Takes in the oldest task, which has finished and still has its successors. */
  @DontInline
  void learn(Task oldest) {
    if (phase == Phase.STEADY && (retired++ / EVENTS_PER_SAMPLE & 3) != 0) {
      hasSkipped = true;
      return;
    }
    Kind kind;
    synchronized (profile) {
      if (hasSkipped) {
        hasSkipped = false;
        profile.arrivalPattern.skipped();
      }
      events.clear();
      for (Task next = oldest.firstSuccessor; next != null; next = next.sibling) {
        add(next, oldest.start, next.start);
      }
      kind = kindOf(oldest);
      profile.learn(kind, events);
      phase = profile.phase();
    }
    learning.saw(kind.type());
  }

  /** Whether its profile has turned out to be another model's. */
  boolean isOutdated() {
    return learning.profile() != profile;
  }

  @DontInline
  void started(Task task) {
    synchronized (profile) {
      profile.arrivalPattern.started(kindOf(task));
    }
  }

  /** Asks the policy's heuristic about a task beyond the barrier. */
  @DontInline
  boolean admits(Policy policy, Task pending, List<Task> unfinished) {
    if (policy.threshold() >= 1) {
      return true;
    }
    creditNanos = Math.min(MOST_CREDIT_NANOS, creditNanos + NANOS_PER_REQUEST);
    if (creditNanos < 0) {
      return false;
    }
    long began = System.nanoTime();
    boolean admits = ask(policy, pending, unfinished);
    creditNanos -= System.nanoTime() - began;
    return admits;
  }

  private boolean ask(Policy policy, Task pending, List<Task> unfinished) {
    synchronized (profile) {
      events.clear();
      for (int i = 0; i < unfinished.size(); i++) {
        add(unfinished.get(i), unfinished.get(i).start, pending.start);
      }
      return heuristicOf(policy.sync()).admits(kindOf(pending), events, policy.threshold());
    }
  }

  private Heuristic heuristicOf(Sync sync) {
    return sync == Sync.ARRIVAL
        ? profile.arrivalPattern
        : sync == Sync.GLOBAL ? profile.globalOrder : profile.localOrder;
  }

  private void add(Task task, long from, long to) {
    double span = host.modelSpan(from, to);
    // A model may schedule an event for infinity.
    events.add(kindOf(task), span > 0 ? Math.min(span, Float.MAX_VALUE) : 0);
  }

  private Kind kindOf(Task task) {
    Kind kind = task.kind;
    if (kind == null || task.kindIn != profile) {
      kind = findKind(task);
      task.kind = kind;
      task.kindIn = profile;
    }
    return kind;
  }

  @DontInline
  private Kind findKind(Task task) {
    return profile.kind(profile.type(task.name()), unitOf(task));
  }

  /** An undeclared event still has a unit to predict for, if its host gives it an entity. */
  private int unitOf(Task task) {
    Object unit = task.hasUnits() ? null : task.type().hostsUnitOf(task.event);
    if (unit == null && !task.hasUnits()) {
      return Kind.NO_UNIT;
    }
    int key = unit == null ? task.firstUnit : System.identityHashCode(unit);
    Integer number = unitsByKey.get(key);
    if (number == null) {
      if (unitsByKey.size() >= Profile.MOST_UNITS) {
        return Kind.NO_UNIT;
      }
      if (unit == null) {
        unit = task.type().declaration().firstUnitOf(task.subject);
      }
      number =
          profile.unit(names.nameOf(unit != null ? unit : task.type().hostsUnitOf(task.event)));
      unitsByKey.put(key, number);
    }
    return number;
  }
}
