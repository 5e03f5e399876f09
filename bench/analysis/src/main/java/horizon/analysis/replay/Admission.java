package horizon.analysis.replay;

import horizon.analysis.replay.Graph.Node;
import horizon.analysis.survey.Heap;
import horizon.analysis.trace.TracedSite;
import horizon.engine.Rules;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The replay's window and barrier: which events may start, and why no more do. */
final class Admission {
  private enum State {
    /** Beyond the barrier or the window. */
    HELD,
    AWAITS_PARENT,
    AWAITS_UNIT,
    /** It has been undone, and runs again once the event that it came too early for has begun. */
    AWAITS_SOURCE,
    READY,
    STARTED,
    DONE
  }

  private final List<Node> nodes;
  private final boolean speculates;
  private final boolean startsByCompletion;
  private final int leastLive;
  private final State[] states;
  private int awaitingUnits;
  private int awaitingSources;

  // For each event, lists of those that wait for its end, and for its beginning.
  private final int[] firstWaiter;
  private final int[] firstUndone;
  private final int[] nextWaiter;

  private final Heap ready = new Heap();

  /** The unfinished events, by the latest start that each admits. */
  private final Heap barrier = new Heap();

  /** The finished events that hold later ones back until they retire. */
  private final Heap holds = new Heap();

  private int frontier;
  private int oldest;
  private int oldestUnfinished;
  private int live;
  private double depth = Rules.FIRST_DEPTH;
  private @Nullable TracedSite undoneAt;

  Admission(Graph graph, int threads, boolean areEventsCostly) {
    nodes = graph.nodes();
    speculates = graph.mode() == Mode.OPTIMISTIC;
    startsByCompletion = areEventsCostly && !speculates;
    leastLive = Rules.TASKS_PER_THREAD * threads;
    states = new State[nodes.size()];
    Arrays.fill(states, State.HELD);
    firstWaiter = new int[nodes.size()];
    Arrays.fill(firstWaiter, -1);
    firstUndone = firstWaiter.clone();
    nextWaiter = new int[nodes.size()];
  }

  /** The number of events, once all have retired. */
  int oldest() {
    return oldest;
  }

  boolean isDone(int event) {
    return states[event] == State.DONE;
  }

  boolean hasBegun(int event) {
    return states[event] == State.STARTED || isDone(event);
  }

  boolean isOldestReady() {
    return states[oldest] == State.READY;
  }

  /** Admits all that the barrier now allows. */
  void advance() {
    while (frontier < Math.min(nodes.size(), oldest + Rules.LEAST_WINDOW)
        && !waitsForRetirement()
        && blocker() < 0) {
      if (!speculates) {
        barrier.add(nodes.get(frontier).bound(), frontier);
      }
      consider(frontier++);
    }
  }

  private boolean waitsForRetirement() {
    Node next = nodes.get(frontier);
    return frontier > oldest
        && (next.isAlone() || next.beginsRun() || nodes.get(frontier - 1).isAlone());
  }

  /** The event whose barrier the frontier lies beyond; -1 if there is none. */
  private int blocker() {
    while (!barrier.isEmpty() && isDone((int) barrier.first())) {
      barrier.removeFirst();
    }
    boolean blocks = !barrier.isEmpty() && nodes.get(frontier).event().start() > barrier.firstKey();
    return blocks ? (int) barrier.first() : -1;
  }

  private void consider(int event) {
    Node node = nodes.get(event);
    if (!isScheduled(event)) {
      await(event, node.parent(), State.AWAITS_PARENT);
      return;
    }
    for (int before : node.unitsBefore()) {
      // The engine cannot wait for an event that it does not know of.
      if (before >= 0 && !isDone(before) && (!speculates || isScheduled(before))) {
        await(event, before, State.AWAITS_UNIT);
        return;
      }
    }
    set(event, State.READY);
    if (!node.isAlone()) {
      ready.add(startsByCompletion ? node.completion() : 0, event);
    }
  }

  private boolean isScheduled(int event) {
    int parent = nodes.get(event).parent();
    return parent < 0 || isDone(parent);
  }

  private void await(int event, int other, State why) {
    set(event, why);
    int[] lists = why == State.AWAITS_SOURCE ? firstUndone : firstWaiter;
    nextWaiter[event] = lists[other];
    lists[other] = event;
  }

  private void release(int[] lists, int event) {
    int waiter = lists[event];
    lists[event] = -1;
    while (waiter >= 0) {
      int next = nextWaiter[waiter];
      consider(waiter);
      waiter = next;
    }
  }

  private void set(int event, State state) {
    awaitingUnits += change(states[event], state, State.AWAITS_UNIT);
    awaitingSources += change(states[event], state, State.AWAITS_SOURCE);
    states[event] = state;
  }

  private static int change(State from, State to, State counted) {
    return (to == counted ? 1 : 0) - (from == counted ? 1 : 0);
  }

  /** The event that a free thread should start; -1 if there is none. */
  int next() {
    int event = firstReady();
    return event > oldest && (isTooDeep() || holder(event) >= 0) ? -1 : event;
  }

  private int firstReady() {
    while (!ready.isEmpty() && states[(int) ready.first()] != State.READY) {
      ready.removeFirst();
    }
    return ready.isEmpty() ? -1 : (int) ready.first();
  }

  private boolean isTooDeep() {
    return speculates && live >= leastLive + depth;
  }

  /** The older event that must retire before this one starts; -1 if there is none. */
  private int holder(int event) {
    while (!holds.isEmpty() && holds.first() < oldest) {
      holds.removeFirst();
    }
    boolean isHeld =
        !holds.isEmpty()
            && holds.first() < event
            && holds.firstKey() <= nodes.get(event).event().start();
    return isHeld ? (int) holds.first() : -1;
  }

  void start(int event) {
    set(event, State.STARTED);
    live++;
    release(firstUndone, event);
  }

  void finish(int event) {
    set(event, State.DONE);
    double hold = nodes.get(event).event().details().hold();
    if (!Double.isNaN(hold)) {
      holds.add(Math.max(hold, nodes.get(event).completion()), event);
    }
    release(firstWaiter, event);
    while (oldestUnfinished < nodes.size() - 1 && isDone(oldestUnfinished)) {
      oldestUnfinished++;
    }
  }

  /** Takes back a started event, which is to run again. */
  void giveWay(int event) {
    live--;
    consider(event);
  }

  /** Takes back an event that has come to a gate before the gate's source began. */
  void undo(int event, Graph.Gate gate) {
    undoneAt = gate.site();
    depth = Math.max(0, Math.min(depth, live) - 0.5);
    if (hasBegun(gate.source())) {
      giveWay(event);
    } else {
      live--;
      await(event, gate.source(), State.AWAITS_SOURCE);
    }
  }

  void retire() {
    oldest++;
    live--;
    depth += Rules.DEPTH_PER_RETIREMENT;
  }

  /** Why so many threads have nothing to start. */
  Cause whyIdle(int idleThreads) {
    int waiting = firstReady();
    if (waiting >= 0 && holder(waiting) >= 0) {
      return blame(Cause.Kind.BARRIER, holder(waiting));
    }
    boolean isFull = waiting >= 0 || frontier == oldest + Rules.LEAST_WINDOW;
    if (isFull && isDone(oldest)) {
      return Cause.ENGINE;
    }
    if (undoneAt != null && (waiting >= 0 || awaitingSources > 0)) {
      return new Cause(Cause.Kind.SITE, "", undoneAt);
    }
    if (nodes.get(oldest).isAlone()) {
      return blame(Cause.Kind.ALONE, oldest);
    }
    if (awaitingUnits >= idleThreads) {
      return blame(Cause.Kind.UNIT, oldestUnfinished);
    }
    if (frontier < nodes.size() && nodes.get(frontier).isAlone()) {
      return blame(Cause.Kind.ALONE, frontier);
    }
    int blocker = frontier < nodes.size() ? blocker() : -1;
    return blocker >= 0
        ? blame(Cause.Kind.BARRIER, blocker)
        : blame(Cause.Kind.FEW_EVENTS, oldestUnfinished);
  }

  private Cause blame(Cause.Kind kind, int event) {
    var culprit = nodes.get(event).event();
    boolean hasSite = kind == Cause.Kind.ALONE && culprit.details().stall() != null;
    return hasSite
        ? new Cause(Cause.Kind.SITE, "", culprit.details().stall())
        : new Cause(kind, culprit.type().name(), null);
  }
}
