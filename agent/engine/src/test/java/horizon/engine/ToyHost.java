package horizon.engine;

import horizon.engine.declare.Declarations;
import horizon.engine.profile.Learning;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The smallest host: a sorted set, with by hand the hooks that an adapter would weave in. */
final class ToyHost implements Host {
  interface Event {
    void handle(ToyHost host);
  }

  /** What the list tells of simultaneous events. */
  enum Ties {
    /** They go by rank, then first in, first out. */
    RANKED,
    /** It shows their order, but puts a new one anywhere. */
    SHOWN,
    /** Nothing. */
    HIDDEN
  }

  private record Listed(Event event, long time, long rank, long tieBreak) {}

  private final TreeSet<Listed> list =
      new TreeSet<>(
          Comparator.comparingLong(Listed::time)
              .thenComparingLong(Listed::rank)
              .thenComparingLong(Listed::tieBreak));
  private final Map<Class<?>, EventType> types = new ConcurrentHashMap<>();
  private final Declarations declarations = new Declarations(null);
  private final Ties ties;
  private final boolean neverCutsIn;
  private long scheduled;
  private long clock;
  volatile boolean stopped;

  ToyHost(Ties ties, boolean neverCutsIn) {
    this.ties = ties;
    this.neverCutsIn = neverCutsIn;
  }

  /** The stock loop, with the hook. */
  Run run(Sync sync, int threads) {
    Run run =
        new Run(
            new Setup(
                sync,
                threads,
                declarations,
                false,
                null,
                Double.NaN,
                new Learning(null),
                null,
                null),
            this,
            Tuner.ofThisThread());
    try {
      for (Object event = next(); event != null; event = next()) {
        if (!run.takesOver(event)) {
          handle(event);
        }
      }
    } finally {
      run.end();
    }
    return run;
  }

  long time() {
    Lane lane = Lanes.current();
    return lane == null ? clock : lane.now();
  }

  void schedule(Event event, long delay, long wantedRank) {
    long rank = ties == Ties.SHOWN ? 0 : wantedRank;
    long time = time() + delay;
    Lane lane = Lanes.watched();
    if (lane != null) {
      lane.scheduled(event, time, rank);
    }
    // A list that does not order ties scrambles them, in a way that depends on all before.
    inOrder(
        () ->
            list.add(
                new Listed(event, time, rank, ties == Ties.RANKED ? scheduled++ : scramble())));
  }

  private long scramble() {
    return ++scheduled * 0x9E3779B97F4A7C15L;
  }

  void cancel(Event event, long time) {
    Lane lane = Lanes.watched();
    if (lane != null) {
      lane.cancelled(event, time);
    }
    inOrder(() -> list.removeIf(listed -> listed.event() == event));
  }

  int pending() {
    Lanes.awaitTurn();
    return list.size();
  }

  void inOrder(Runnable change) {
    Lane lane = Lanes.current();
    if (lane == null || !lane.canDefer()) {
      change.run();
      return;
    }
    lane.defer(
        new Effect() {
          @Override
          protected void replay(Lane replaying, Task task) {
            change.run();
          }
        });
  }

  @Override
  public String whyInOrder() {
    return null;
  }

  @Override
  public Object next() {
    return stopped ? null : nextDespiteStop();
  }

  @Override
  public Object nextDespiteStop() {
    Listed first = list.pollFirst();
    if (first == null) {
      return null;
    }
    clock = first.time();
    return first.event();
  }

  @Override
  public String ownPackage() {
    return "toy.";
  }

  @Override
  public String name() {
    return "toy";
  }

  @Override
  public long now() {
    return clock;
  }

  @Override
  public void handle(Object event) {
    ((Event) event).handle(this);
  }

  @Override
  public void openView(Lane lane, Object event) {}

  @Override
  public void prefetch(Object event) {}

  @Override
  public boolean lookAhead(Lookahead lookahead) {
    for (Listed listed : list) {
      if (!lookahead.offer(listed.event(), listed.time(), listed.rank())) {
        break;
      }
    }
    return true;
  }

  @Override
  public boolean ordersTies() {
    return ties != Ties.HIDDEN;
  }

  @Override
  public boolean appendsTies() {
    return ties != Ties.SHOWN;
  }

  @Override
  public boolean newEventsFollow(long rank) {
    return rank <= 0 && appendsTies();
  }

  @Override
  public long after(long start, double span) {
    return start + (long) span;
  }

  @Override
  public double modelTime(long time) {
    return (double) time;
  }

  @Override
  public EventType typeOf(Object event) {
    return types.computeIfAbsent(event.getClass(), ToyType::new);
  }

  private final class ToyType extends EventType implements HandlerFacts {
    ToyType(Class<?> eventClass) {
      super(declarations.of(eventClass, false));
    }

    @Override
    protected HandlerFacts inspect() {
      return this;
    }

    @Override
    public boolean neverCutsIn() {
      return neverCutsIn;
    }

    @Override
    public boolean mustRunAlone() {
      return false;
    }
  }
}
