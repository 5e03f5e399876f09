package horizon.analysis.replay;

import horizon.analysis.replay.Graph.Gate;
import horizon.analysis.replay.Graph.Node;
import horizon.analysis.survey.Heap;
import horizon.engine.Rules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simulation of the engine's threads. The home thread retires whenever it can, and otherwise runs
 * events like the workers.
 */
public final class Replay {
  private final List<Node> nodes;
  private final Admission admission;
  private final double costFactor;
  private final double perEventNanos;
  private final boolean isGuarded;
  private final Schedule schedule;

  private final List<Lane> lanes = new ArrayList<>();
  private final Lane home;
  private final Deque<Lane> idleWorkers = new ArrayDeque<>();
  private final List<Lane> blocked = new ArrayList<>();
  private final List<Lane> doomed = new ArrayList<>();

  /** The lanes that are at work, by the time of their next step. */
  private final Heap timers = new Heap();

  /** With no guard, an event that gives way to the oldest goes on where it stopped. */
  private final double[] sharesKept;

  private boolean isRetiring;
  private double now;
  private long starts;

  private static final class Lane {
    final int index;

    /** Negative if it has none. */
    int event = -1;

    double began;
    double idleSince = -1;
    boolean hasTimer;
    double timerAt;

    /** How much of the event will be done at its next step, and the gate that comes next. */
    double share;

    int gate;

    /** Where the event has turned out to be too early. It goes on until that source begins. */
    @Nullable Gate doomedAt;

    Lane(int index) {
      this.index = index;
    }
  }

  private Replay(Graph graph, int threads, double costFactor, double perEventNanos) {
    nodes = graph.nodes();
    this.costFactor = costFactor;
    this.perEventNanos = perEventNanos;
    isGuarded = graph.mode().isGuarded();
    double meanNanos = graph.handlerNanos() * costFactor / nodes.size();
    admission = new Admission(graph, threads, meanNanos >= Rules.SMALL_NANOS);
    schedule = new Schedule(nodes.size());
    sharesKept = new double[nodes.size()];
    for (int index = 0; index < threads; index++) {
      lanes.add(new Lane(index));
    }
    home = lanes.get(0);
    idleWorkers.addAll(lanes.subList(1, threads));
  }

  /** Replays the events, each of which takes {@code costFactor} times as long as in the trace. */
  public static Schedule of(Graph graph, int threads, double costFactor, double perEventNanos) {
    return new Replay(graph, threads, costFactor, perEventNanos).run(false);
  }

  /** The same, with the schedule's losses. */
  public static Schedule explained(
      Graph graph, int threads, double costFactor, double perEventNanos) {
    return new Replay(graph, threads, costFactor, perEventNanos).run(true);
  }

  private Schedule run(boolean explains) {
    while (admission.oldest() < nodes.size()) {
      admission.advance();
      employ();
      while (!timers.isEmpty() && isCancelled(lanes.get((int) timers.first()))) {
        timers.removeFirst();
      }
      if (timers.isEmpty()) {
        throw new IllegalStateException("the replay is stuck at event " + admission.oldest());
      }
      if (explains && timers.firstKey() > now) {
        account(timers.firstKey() - now);
      }
      now = timers.firstKey();
      step(lanes.get((int) timers.removeFirst()));
    }
    schedule.extendTo(now);
    return schedule;
  }

  private boolean isCancelled(Lane first) {
    return !first.hasTimer || first.timerAt != timers.firstKey();
  }

  /** Gives work to every thread that can have some. One start may free or wake another. */
  private void employ() {
    long before;
    do {
      before = starts;
      unblock();
      employHome();
      while (!idleWorkers.isEmpty() && admission.next() >= 0) {
        start(idleWorkers.pop(), admission.next());
      }
    } while (starts != before && isGuarded);
  }

  private void unblock() {
    for (int i = blocked.size() - 1; i >= 0; i--) {
      Lane lane = blocked.get(i);
      if (!lane.hasTimer && isOpen(gateOf(lane), lane.event)) {
        blocked.remove(i);
        proceed(lane, 0);
      }
    }
  }

  private void employHome() {
    if (home.hasTimer) {
      return;
    }
    int oldest = admission.oldest();
    if (admission.isDone(oldest)) {
      isRetiring = true;
      setTimer(home, perEventNanos);
    } else if (home.event < 0) {
      int next = admission.next();
      if (admission.isOldestReady() && (next < 0 || nodes.get(oldest).isAlone())) {
        next = oldest;
      }
      if (next >= 0) {
        start(home, next);
      }
    } else if (admission.isOldestReady() && (idleWorkers.isEmpty() || admission.next() < 0)) {
      blocked.remove(home);
      if (isGuarded) {
        schedule.lose(causeOf(gateOf(home), home.event), home.share * costOf(home.event));
      } else {
        sharesKept[home.event] = home.share;
      }
      admission.giveWay(home.event);
      start(home, oldest);
    }
  }

  private void start(Lane lane, int event) {
    admission.start(event);
    double delay = lane != home && lane.idleSince < now ? Overheads.HAND_OVER_NANOS : 0;
    lane.event = event;
    lane.began = now + delay;
    lane.share = sharesKept[event];
    lane.gate = 0;
    proceed(lane, delay);
    starts++;
    for (int i = doomed.size() - 1; i >= 0; i--) {
      Lane other = doomed.get(i);
      if (other.doomedAt != null && other.doomedAt.source() == event) {
        other.hasTimer = false;
        end(other);
      }
    }
  }

  /** Runs the lane's event up to the first gate that is not open yet, or to its end. */
  private void proceed(Lane lane, double delay) {
    List<Gate> gates = nodes.get(lane.event).gates();
    while (lane.gate < gates.size()
        && (lane.doomedAt != null || isOpen(gateOf(lane), lane.event))) {
      lane.gate++;
    }
    double share = lane.gate < gates.size() ? Math.max(lane.share, gateOf(lane).share()) : 1;
    setTimer(lane, delay + (share - lane.share) * costOf(lane.event));
    lane.share = share;
  }

  private void step(Lane lane) {
    lane.hasTimer = false;
    if (lane == home && isRetiring) {
      isRetiring = false;
      admission.retire();
    } else if (lane.gate == nodes.get(lane.event).gates().size()) {
      end(lane);
    } else if (gateOf(lane).source() != Graph.TURN && !admission.hasBegun(gateOf(lane).source())) {
      lane.doomedAt = gateOf(lane);
      doomed.add(lane);
      proceed(lane, 0);
    } else {
      blocked.add(lane);
    }
  }

  private void end(Lane lane) {
    if (lane.doomedAt == null) {
      admission.finish(lane.event);
      schedule.put(lane.event, lane.index, lane.began, now);
    } else {
      admission.undo(lane.event, lane.doomedAt);
      schedule.lose(causeOf(lane.doomedAt, lane.event), Math.max(0, now - lane.began));
      doomed.remove(lane);
      lane.doomedAt = null;
    }
    lane.event = -1;
    lane.idleSince = now;
    if (lane != home) {
      idleWorkers.push(lane);
    }
  }

  private boolean isOpen(Gate gate, int event) {
    if (gate.source() == Graph.TURN) {
      return admission.oldest() == event;
    }
    return gate.isDraw() ? admission.hasBegun(gate.source()) : admission.isDone(gate.source());
  }

  private void account(double nanos) {
    int idle = idleWorkers.size() + (home.event < 0 && !isRetiring ? 1 : 0);
    if (idle > 0) {
      // Threads are idle behind a waiting event for the same reason as it waits.
      Cause cause = admission.whyIdle(idle);
      boolean followsBlocked = cause.kind() == Cause.Kind.FEW_EVENTS && !blocked.isEmpty();
      schedule.lose(followsBlocked ? causeOf(blocked.get(0)) : cause, idle * nanos);
    }
    if (isRetiring) {
      schedule.lose(Cause.ENGINE, nanos);
    }
    for (Lane lane : blocked) {
      if (!lane.hasTimer) {
        schedule.lose(causeOf(lane), nanos);
      }
    }
  }

  private Cause causeOf(Lane waiting) {
    return causeOf(gateOf(waiting), waiting.event);
  }

  private Cause causeOf(Gate gate, int event) {
    return gate.site() == null
        ? new Cause(Cause.Kind.UNIT, nodes.get(event).event().type().name(), null)
        : new Cause(Cause.Kind.SITE, "", gate.site());
  }

  private Gate gateOf(Lane lane) {
    return nodes.get(lane.event).gates().get(lane.gate);
  }

  private double costOf(int event) {
    return nodes.get(event).event().nanos() * costFactor;
  }

  private void setTimer(Lane lane, double nanos) {
    lane.hasTimer = true;
    lane.timerAt = now + nanos;
    timers.add(lane.timerAt, lane.index);
  }
}
