package horizon.engine;

import horizon.engine.declare.Units;
import horizon.engine.jit.DontInline;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Which unit uses an object of the host's that may be one unit's own or be shared, such as a random
 * stream. Its own unit uses it at once. Once a second unit has, every use waits for its turn.
 *
 * <p>Nothing can be undone, so an object is taken for a unit's own only on evidence gathered in
 * order. If that proves false after a younger event has used the object, the run stops.
 */
public final class Claim {
  /** Uses in order by one unit alone, after which an object is taken for that unit's. */
  private static final int USES_TO_OWN = 4;

  /** Objects that an event type has found unshared, after which its others are taken to be too. */
  private static final int OBJECTS_TO_TRUST = 8;

  /** An object that carries a claim. The adapter adds these methods to the host's class. */
  public interface Holder {
    @Nullable Claim horizonClaim();

    void horizonClaim(Claim claim);

    /** Whether the model's build shows it to be for all units, before any has used it. */
    default boolean horizonIsCommon() {
      return false;
    }
  }

  /** One run's evidence. It says nothing of the next run, whose model may be wired otherwise. */
  static final class Ledger {
    private final Map<EventType, History> histories = new ConcurrentHashMap<>();

    // Until two units have used such objects, nothing tells a unit's own from a shared one.
    private int @Nullable [] firstUser;
    private volatile boolean sawTwoUnits;

    /** Only the oldest task calls this. */
    private void usedBy(Task task) {
      if (firstUser == null) {
        firstUser = task.units;
      } else if (!sawTwoUnits && !task.sharesUnit(firstUser)) {
        sawTwoUnits = true;
      }
    }

    private History of(Task task) {
      History history = histories.get(task.type());
      if (history == null) {
        History fresh = new History();
        history = Objects.requireNonNullElse(histories.putIfAbsent(task.type(), fresh), fresh);
      }
      return history;
    }
  }

  /** What an event type's uses have shown. Only the oldest task writes it. */
  private static final class History {
    private volatile int unsharedObjects;
    private volatile boolean metShared;

    boolean isTrusted() {
      return unsharedObjects >= OBJECTS_TO_TRUST && !metShared;
    }
  }

  // A clone has its original's claim, and a later run has other units: both need a new one.
  private final Holder object;
  private final Ledger run;

  /** The thread whose running event has been let in. Only that thread can find itself here. */
  private @Nullable Thread user;

  /** Null until it has been asked. Any thread finds the same answer. */
  private @Nullable Boolean common;

  // Guarded by this claim's monitor.
  private int @Nullable [] owners;
  private int usesInOrder;
  private boolean shared;
  private @Nullable Task latestAhead;

  private Claim(Holder object, Ledger run) {
    this.object = object;
    this.run = run;
  }

  /** Returns once the calling event, if there is one, may use {@code object}. */
  public static void use(Holder object, @Nullable Claim claim) {
    if (Lanes.anyAhead()
        && (claim == null || claim.user != Thread.currentThread() || claim.object != object)) {
      acquire(object);
    }
  }

  /**
   * Lets the event that has just made {@code object} set it up, which is no evidence of whose it
   * is.
   */
  public static void created(Holder object) {
    Lane lane = Lanes.current();
    if (lane != null && !lane.isAsked() && !lane.isGuarded()) {
      Claim claim = new Claim(object, lane.ledger);
      object.horizonClaim(claim);
      claim.user = lane.thread;
      lane.hold(claim);
    }
  }

  @DontInline
  private static void acquire(Holder object) {
    Lane lane = Lanes.current();
    if (lane == null) {
      return;
    }
    if (lane.isGuarded()) {
      if (object.horizonIsCommon()) {
        lane.awaitTurn();
      }
      return;
    }
    if (lane.isAsked()) {
      throw new Lane.Abandoned();
    }
    Claim claim = of(object, lane.ledger);
    Task task = lane.task();
    if (claim.isCommon()) {
      lane.awaitTurn();
    } else if (!lane.isAhead() || !claim.admitAhead(task)) {
      lane.awaitTurn();
      if (!claim.admitInOrder(task)) {
        lane.breakOff(
            task, Faults.sharedState(lane.host(), task, "a " + object.getClass().getName()));
      }
    }
    claim.user = lane.thread;
    lane.hold(claim);
  }

  private static Claim of(Holder object, Ledger run) {
    Claim claim = object.horizonClaim();
    if (claim != null && claim.object == object && claim.run == run) {
      return claim;
    }
    synchronized (Claim.class) {
      claim = object.horizonClaim();
      if (claim == null || claim.object != object || claim.run != run) {
        claim = new Claim(object, run);
        object.horizonClaim(claim);
      }
      return claim;
    }
  }

  private boolean isCommon() {
    Boolean known = common;
    if (known == null) {
      known = object.horizonIsCommon();
      common = known;
    }
    return known;
  }

  void release() {
    if (user == Thread.currentThread()) {
      user = null;
    }
  }

  private synchronized boolean admitAhead(Task task) {
    if (owners != null && !task.sharesUnit(owners)) {
      shared = true;
    }
    if (shared || !run.sawTwoUnits || (usesInOrder < USES_TO_OWN && !run.of(task).isTrusted())) {
      return false;
    }
    narrowOwners(task);
    usesInOrder = USES_TO_OWN;
    latestAhead = task;
    return true;
  }

  /** Returns false if a younger event has used the object. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the oldest task gets here.
  private synchronized boolean admitInOrder(Task task) {
    run.usedBy(task);
    History history = run.of(task);
    if (owners == null) {
      history.unsharedObjects = Math.min(history.unsharedObjects + 1, OBJECTS_TO_TRUST);
    } else if (!task.sharesUnit(owners)) {
      shared = true;
    }
    if (shared) {
      history.metShared = true;
    } else {
      narrowOwners(task);
      usesInOrder = Math.min(usesInOrder + 1, USES_TO_OWN);
    }
    return latestAhead == null || latestAhead == task || latestAhead.retired;
  }

  /** Of an event's several units, the owner is one that all users have had in common. */
  private void narrowOwners(Task task) {
    int[] units = task.units;
    if (units != null) {
      owners = owners == null ? units : Units.common(owners, units);
    }
  }
}
