package horizon.guard.track;

import horizon.bytecode.Initialization;
import horizon.engine.Guard;
import horizon.engine.Lane;
import horizon.engine.Task;
import horizon.engine.jit.DontInline;
import horizon.engine.trace.TraceFormat;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows one thread's events. Rewritten methods hold it in a local variable, and {@link Hooks}
 * come here when its cache of recent claims does not show one.
 */
public final class Tracker extends Guard.Sentry {
  static final int CACHE_MASK = (1 << 13) - 1;

  private static final int SECOND_WAY = 8;

  // A cached claim's tag is the task's stamp plus one of these, and plus one for a write.
  static final int ARRAY_TAG = 2 * Members.MOST;
  static final int CALL_TAGS = ARRAY_TAG + 2;
  private static final int STAMP_STEP = 1 << 20;

  /** In a site's number: the code is the host's, so sharing there breaks no promise. */
  public static final int HOSTS_SITE = 1 << 8;

  /** In a site's number: the array of objects may be a constant, whose header is slow to read. */
  public static final int TABLE_SITE = 1 << 9;

  // The keys of what is not a field. An element's key is its index.
  static final int WHOLE = -1;
  static final int MONITOR = -2;
  static final int EVENT = -3;

  private static final int TASKS_TO_RENEW = 2048;
  private static final int FRESH = 16;
  private static final int MOST_ADDITIONS = 256;
  private static final long MOST_BYTES = Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 64);

  private static final int EVENT_MARK = Members.idOf("", "event", true);

  final boolean[] marks;
  final @Nullable Object[] recent = new Object[CACHE_MASK + 1];
  final int[] tags = new int[CACHE_MASK + 1];
  int stamp;

  /** The loop turns and calls left until the next look at the task. */
  int budget;

  /** How many additions the event has put off. */
  int additions;

  final Entries entries = new Entries();
  final JdkObjects jdk = new JdkObjects(this);
  final Draws draws = new Draws();
  final ArrayClaims arrays;
  final Leash leash;

  private final Places places;
  private final Directory.Cursor cursor;
  private final Copies copies;
  private final @Nullable Object[] fresh = new Object[FRESH];
  private int freshCount;
  private int tasks;
  private final Monitors monitors = new Monitors();

  private @Nullable Lane lane;
  private @Nullable Task task;
  private Log log;
  private @Nullable Claims claims;

  /** Whether claims are needless: nothing runs beside the event, or it only says its duration. */
  private boolean silent;

  private boolean inHostsCode;

  /** Where the latest claim on an array or one of the JDK's objects was made. */
  int site;

  public Tracker(Places places) {
    this(places, new Directory.Cursor(), new Copies());
  }

  private Tracker(Places places, Directory.Cursor cursor, Copies copies) {
    this.places = places;
    this.cursor = cursor;
    this.copies = copies;
    marks = places.marks;
    log = new Log(places, 0);
    leash = new Leash(places);
    arrays = new ArrayClaims(this, places);
  }

  @Override
  @DontInline
  protected Guard.Footprint begin(Lane running, Task started) {
    lane = running;
    task = started;
    log = new Log(places, started.id());
    claims = new Claims(places, this, running, started, log);
    silent = running.isAsked();
    forgetRecent();
    draws.forget();
    tasks++;
    freshCount = 0;
    additions = 0;
    entries.forget();
    monitors.clear();
    jdk.forget();
    budget = leash.begin();
    return log;
  }

  private void forgetRecent() {
    stamp += STAMP_STEP;
    if (stamp == 0) {
      Arrays.fill(recent, null);
      Arrays.fill(tags, 0);
      stamp = STAMP_STEP;
    }
  }

  @DontInline
  void endDraw() {
    draws.release();
    forgetRecent();
  }

  @Override
  protected void end() {
    leash.end(task());
  }

  @Override
  protected Guard.Sentry renewed() {
    return tasks < TASKS_TO_RENEW ? this : new Tracker(places, cursor, copies);
  }

  @Override
  protected void alert() {
    budget = 0;
  }

  Lane lane() {
    return Objects.requireNonNull(lane);
  }

  Task task() {
    return Objects.requireNonNull(task);
  }

  @DontInline
  void poll() {
    // Left at zero by a throw, so that a handler which catches that is stopped at its next turn.
    budget = 0;
    budget = leash.check(lane(), task());
  }

  @Override
  public void created(Object object) {
    fresh[freshCount++ & (FRESH - 1)] = object;
  }

  boolean isFresh(Object object) {
    for (int i = Math.min(freshCount, FRESH) - 1; i >= 0; i--) {
      if (fresh[i] == object) {
        return true;
      }
    }
    return false;
  }

  /** Whether an object must be claimed. It refuses a write while a duration is asked for. */
  boolean needsClaim(Object target, boolean write) {
    if (silent) {
      if (write && lane().isAsked() && !isFresh(target)) {
        lane().awaitTurn();
      }
      return false;
    }
    return Headers.hintOf(target) != 0 || !isFresh(target);
  }

  /** Notes where the next claim is made, for messages. */
  void at(int site) {
    this.site = site;
    inHostsCode = (site & HOSTS_SITE) != 0;
  }

  /** Caches a claim on an array or one of the JDK's objects. */
  void remember(int site, Object target, int tag) {
    rememberAt(Hooks.slotOf(target, site, tag), target, tag);
  }

  private void rememberAt(int slot, Object target, int tag) {
    int first = slot & CACHE_MASK;
    if (((tags[first] ^ stamp) & -STAMP_STEP) == 0 && recent[first] != target) {
      recent[first ^ SECOND_WAY] = recent[first];
      tags[first ^ SECOND_WAY] = tags[first];
    }
    recent[first] = target;
    tags[first] = stamp + tag;
  }

  /** Whether the cache has a claim that another has pushed out of its slot. */
  boolean isDisplaced(int slot, Object target, int tag, boolean write) {
    int second = (slot ^ SECOND_WAY) & CACHE_MASK;
    return recent[second] == target && (tags[second] | (write ? 0 : 1)) == stamp + tag + 1;
  }

  /** Returns {@link Directory#FULL} if the event needs no more claims. */
  int placeOf(Object target, int key) {
    int place = places.directory.placeOf(target, key, cursor);
    if (place == Directory.FULL) {
      exclude();
      places.clear();
    }
    return place;
  }

  /** The target of a static field is the class through which the code names it. */
  @DontInline
  void useField(Object target, int id, boolean write) {
    if (!isDisplaced(Hooks.slotOfField(target, id), target, 2 * id, write)) {
      useNewField(target, id, write);
    }
  }

  @DontInline
  private void useNewField(Object target, int id, boolean write) {
    if (!useSum(id) && needsClaim(target, write)) {
      claimField(target, id, write);
    }
    rememberAt(Hooks.slotOfField(target, id), target, 2 * id + (write ? 1 : 0));
  }

  /** Precedes an addition. If it is not put off, the caller may now make it. */
  @DontInline
  boolean defersAddition(Object target, int id, char type, long amount) {
    if (!marks[id] && needsClaim(target, true)) {
      exclude();
      marks[id] = true;
      places.sums.set(id, true);
    }
    if (silent || !places.sums.has(id)) {
      useField(target, id, true);
    } else if (++additions > MOST_ADDITIONS) {
      stopSumming(id);
    } else if (lane().canDefer()) {
      places.sums.defer(lane(), target, id, type, amount);
      return true;
    }
    return false;
  }

  /** Precedes any other use of a field, and returns whether it is a sum, and so needs no claim. */
  @DontInline
  boolean useSum(int id) {
    if (silent || !places.sums.has(id)) {
      return false;
    }
    if (lane().isAhead()) {
      Evidence.needsTurn(this, TraceFormat.SUM, this, id, false);
      lane().awaitTurn();
      if (places.sums.waitedFor(id)) {
        stopSumming(id);
      }
    }
    return true;
  }

  private void stopSumming(int id) {
    exclude();
    places.sums.set(id, false);
  }

  private void claimField(Object target, int id, boolean write) {
    if (!marks[id]) {
      // Reads of it have not been claimed, so none may be left.
      exclude();
      marks[id] = true;
      return;
    }
    Members.Member member = Members.get(id);
    boolean isStatic = target instanceof Class<?>;
    Field field =
        write || isStatic
            ? member.fieldFor(isStatic ? (Class<?>) target : target.getClass())
            : null;
    if (field == null && (write || isStatic)) {
      runAlone();
      return;
    }
    Object holder = isStatic && field != null ? field.getDeclaringClass() : target;
    inHostsCode = member.isHosts;
    Log.Entry entry = claim(holder, id, placeOf(holder, id), write);
    if (write && field != null && entry != null && entry.saves == 0 && canSave(Log.SMALL_BYTES)) {
      log.save(Saved.field(field, isStatic ? null : target), Log.SMALL_BYTES);
      entry.saves = -1;
    }
  }

  /** Claims an object of the JDK's as a whole, and saves it before its first write. */
  void claimObject(Object target, boolean write, boolean withStructure, int site) {
    if (!needsClaim(target, write)) {
      return;
    }
    at(site);
    Log.Entry entry = claim(target, WHOLE, placeOf(target, WHOLE), write);
    if (write && entry != null && entry.saves == 0 && lane().isAhead()) {
      Snapshot.take(target, withStructure, this);
      // Only now: saving may wait for the turn, and be cut short by an undo that the model catches.
      entry.saves = -1;
    }
  }

  /** Saves all of an array. */
  void saveArray(Object array, int length) {
    log.save(copies.of(array, length, task()), (long) Long.BYTES * length);
  }

  void save(Saved saved, long bytes) {
    log.save(saved, bytes);
  }

  @DontInline
  Log.@Nullable Entry claim(Object target, int key, int place, boolean write) {
    if (place == Directory.FULL || log.bytes() > 2 * MOST_BYTES) {
      exclude();
      return null;
    }
    return Objects.requireNonNull(claims).win(target, key, place, write);
  }

  /**
   * Whether the event may yet be undone, and so must save. Past the limit it waits for its turn.
   */
  boolean canSave(long bytes) {
    if (log.bytes() + bytes > MOST_BYTES) {
      lane().awaitTurn();
    }
    return lane().isAhead();
  }

  /** A monitor is claimed like a variable, so that its users take it in the host's order. */
  @DontInline
  void lock(@Nullable Object monitor) {
    if (monitor == null) {
      return;
    }
    monitors.add(monitor);
    if (!silent) {
      lane().referee().check(task());
    }
    if (needsClaim(monitor, false)) {
      inHostsCode = true;
      claim(monitor, MONITOR, placeOf(monitor, MONITOR), true);
    }
  }

  @Override
  protected boolean holdsMonitor() {
    return monitors.anyHeld();
  }

  @Override
  protected void lendMonitors() {
    monitors.lend();
  }

  /**
   * Most events are used only by the one that made them and by their own handler: that needs no
   * claim.
   */
  @Override
  public void useEvent(Object event, boolean running) {
    if ((!marks[EVENT_MARK] && running) || !needsClaim(event, false)) {
      return;
    }
    if (!marks[EVENT_MARK]) {
      exclude();
      marks[EVENT_MARK] = true;
      return;
    }
    inHostsCode = true;
    claim(event, EVENT, placeOf(event, EVENT), true);
  }

  /** Precedes a use that would run a class's initializer, which cannot be undone. */
  @DontInline
  void useClass(Class<?> named, int id) {
    Class<?> initialized = Members.get(id).declarerFor(named);
    if (initialized != null && Initialization.isDone(initialized)) {
      marks[id] = true;
    } else {
      runAlone(TraceFormat.FIRST_USE, "the class " + named.getName());
    }
  }

  /** Takes the event's turn, with every later event undone and none to start until it retires. */
  @DontInline
  void exclude() {
    if (!silent) {
      Evidence.mustBeAlone(task(), TraceFormat.FIRST_USE, "");
    }
    lane().awaitTurn();
    if (!silent) {
      lane().referee().exclude(lane(), task());
      silent = true;
    }
  }

  /** Precedes what the guard cannot follow. See {@link Referee#runAlone}. */
  void runAlone() {
    runAlone(TraceFormat.UNTRACKED, "");
  }

  /** The arguments are for the trace. */
  @DontInline
  void runAlone(int kind, String subject) {
    if (lane().isAsked()) {
      lane().awaitTurn();
    }
    if (!silent) {
      Evidence.mustBeAlone(task(), kind, subject);
    }
    lane().referee().runAlone(lane(), task());
    silent = true;
    ThreadLocals.borrow(lane().referee().homeThread(), leash);
  }

  /** What a claim is on, for a message; null if sharing it breaks no promise. */
  @Nullable String describe(Object target, int key) {
    return inHostsCode ? null : Evidence.nameOf(target, key);
  }
}
