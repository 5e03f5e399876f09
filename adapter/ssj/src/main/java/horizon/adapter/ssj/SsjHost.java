package horizon.adapter.ssj;

import horizon.adapter.ssj.fast.ArrayTree;
import horizon.adapter.ssj.fast.StockTree;
import horizon.adapter.ssj.fast.TreeHooks;
import horizon.bytecode.Obstacle;
import horizon.engine.EventType;
import horizon.engine.Host;
import horizon.engine.Lane;
import horizon.engine.jit.DontInline;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** One call of {@code Simulator.start()}. */
public final class SsjHost implements Host {
  private static final ClassValue<Boolean> TAKES_EVENTS_ITSELF =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> simulator) {
          return Overrides.has(simulator, "removeFirstEvent");
        }
      };

  private static volatile boolean modelComparesEvents;

  private final SsjSimulator simulator;

  /** The list that was last found to be one of SSJ's own. */
  private @Nullable Object stockList;

  private @Nullable String unreadableList;

  /** A listed event, for sorting a list that is in no known order. */
  private record Listed(Object event, long time) implements Comparable<Listed> {
    @Override
    public int compareTo(Listed other) {
      return Long.compare(time, other.time);
    }
  }

  SsjHost(SsjSimulator simulator) {
    this.simulator = simulator;
  }

  /** Says that a class of events has its own {@code compareTo}: ties may then go any way. */
  public static void modelComparesEvents() {
    modelComparesEvents = true;
    TreeHooks.standDown();
  }

  /** Whether the lane's event belongs to this simulator. */
  static boolean runs(Lane lane, @Nullable Object simulator) {
    return lane.host() instanceof SsjHost host && host.simulator == simulator;
  }

  /** The event list of the lane's event. */
  static Object listOf(Lane lane) {
    return lane.host() instanceof SsjHost host ? host.simulator.horizonList() : lane;
  }

  @Override
  public String name() {
    return "ssj";
  }

  @Override
  public String ownPackage() {
    return "umontreal.ssj.";
  }

  @Override
  public @Nullable String whyInOrder() {
    if (TAKES_EVENTS_ITSELF.get(simulator.getClass())) {
      return simulator.getClass().getName() + " overrides removeFirstEvent()";
    }
    return unreadableList != null ? unreadableList : Obstacle.reason();
  }

  @Override
  @DontInline
  public @Nullable Object next() {
    return simulator.horizonRemoveFirst();
  }

  @Override
  public @Nullable Object nextDespiteStop() {
    if (!simulator.horizonStopped()) {
      return null;
    }
    simulator.horizonStopped(false);
    try {
      return next();
    } finally {
      simulator.horizonStopped(true);
    }
  }

  @Override
  public long now() {
    return Times.key(simulator.horizonClock());
  }

  @Override
  @DontInline
  public void handle(Object event) {
    ((SsjEvent) event).horizonHandle();
  }

  @Override
  public void prefetch(Object event) {
    ((SsjEvent) event).horizonTouched = 0;
  }

  @Override
  public void openView(Lane lane, Object event) {
    EventView.openOwn(lane, (SsjEvent) event);
  }

  @Override
  @DontInline
  public boolean lookAhead(Lookahead lookahead) {
    Iterable<?> list = (Iterable<?>) simulator.horizonList();
    if (!ordersTies()) {
      return unreadableList == null && lookAheadUnsorted(list, lookahead);
    }
    // An iterator would make the tree hand its events back to SSJ.
    ArrayTree arrays = list instanceof StockTree tree ? tree.horizonArrays() : null;
    for (Object listed : arrays != null ? arrays : list) {
      SsjEvent event = (SsjEvent) listed;
      double time = event.horizonTime();
      double priority = event.horizonPriority();
      if (Double.isNaN(time) || Double.isNaN(priority)) {
        return false;
      }
      if (!lookahead.offer(event, Times.key(time), Times.key(priority))) {
        break;
      }
    }
    return true;
  }

  /** A model's own list, such as a heap, may iterate in any order, or not at all. */
  private boolean lookAheadUnsorted(Iterable<?> list, Lookahead lookahead) {
    List<Listed> all = new ArrayList<>();
    try {
      for (Iterator<?> events = list.iterator(); events.hasNext(); ) {
        SsjEvent event = (SsjEvent) events.next();
        all.add(new Listed(event, Times.key(event.horizonTime())));
      }
    } catch (RuntimeException | AbstractMethodError failure) {
      unreadableList = "the event list " + list.getClass().getName() + " has no working iterator()";
      return false;
    }
    PriorityQueue<Listed> earliest = new PriorityQueue<>(all);
    Listed next = earliest.poll();
    while (next != null && lookahead.offer(next.event(), next.time(), 0)) {
      next = earliest.poll();
    }
    return true;
  }

  @Override
  public boolean ordersTies() {
    // Workers ask too, and must not read the list's own memory, which the home thread keeps
    // writing.
    Object list = simulator.horizonList();
    if (list != stockList) {
      if (!SsjRules.isSsjs(list.getClass())) {
        return false;
      }
      stockList = list;
    }
    return !modelComparesEvents;
  }

  /** A list of the model's own, or one that compares by its code. */
  @Override
  public boolean looksAtModel() {
    return !ordersTies();
  }

  @Override
  public boolean newEventsFollow(long rank) {
    return rank <= Times.key(EventHooks.lowestPriority());
  }

  @Override
  public long after(long start, double span) {
    return Times.key(Times.value(start) + span);
  }

  @Override
  public double modelTime(long time) {
    return Times.value(time);
  }

  @Override
  public EventType typeOf(Object event) {
    return SsjEventType.of(event);
  }
}
