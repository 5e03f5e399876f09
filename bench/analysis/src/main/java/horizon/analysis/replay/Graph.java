package horizon.analysis.replay;

import horizon.analysis.survey.Stretch;
import horizon.analysis.trace.EventDetails;
import horizon.analysis.trace.TracedEvent;
import horizon.analysis.trace.TracedSite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stretch's events with what each must wait for under one mode. Indexes are the stretch's. */
public final class Graph {
  /** The source of a gate that opens once the event is the oldest. */
  public static final int TURN = -1;

  private static final int[] NONE = {};

  /**
   * A point inside a handler that it passes only after an earlier event.
   *
   * @param share how much of the handler's time comes before it
   */
  public record Gate(double share, int source, @Nullable TracedSite site) {
    /** Whether it is enough that the source has begun. */
    public boolean isDraw() {
      return site != null && site.kind() == TracedSite.Kind.DRAW;
    }
  }

  /**
   * One event.
   *
   * @param bound the latest start that it admits while it is unfinished
   * @param parent -1 if it was listed before the stretch began
   * @param unitsBefore for each of its units, the previous event
   * @param beginsRun whether all earlier events must have retired
   * @param gates in the order in which it meets them
   */
  public record Node(
      TracedEvent event,
      List<Integer> units,
      double completion,
      double bound,
      int parent,
      @SuppressWarnings("ArrayRecordComponent") int[] unitsBefore,
      boolean isAlone,
      boolean beginsRun,
      List<Gate> gates) {}

  private final Mode mode;
  private final Stretch stretch;
  private final List<Node> nodes = new ArrayList<>();
  private final double handlerNanos;

  public Graph(Stretch stretch, Mode mode, Reading reading) {
    this.stretch = stretch;
    this.mode = mode;
    handlerNanos = stretch.handlerNanos();
    Map<Integer, Integer> latestOfUnit = new HashMap<>();
    for (int index = 0; index < stretch.events().size(); index++) {
      nodes.add(node(index, reading, latestOfUnit));
    }
  }

  public Mode mode() {
    return mode;
  }

  public Stretch stretch() {
    return stretch;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public double handlerNanos() {
    return handlerNanos;
  }

  private Node node(int index, Reading reading, Map<Integer, Integer> latestOfUnit) {
    TracedEvent event = stretch.events().get(index);
    List<Integer> units = reading.unitsOf(event);
    int[] unitsBefore = NONE;
    boolean tiesInUnit = false;
    if (!units.isEmpty()) {
      unitsBefore = new int[units.size()];
      for (int i = 0; i < unitsBefore.length; i++) {
        Integer before = latestOfUnit.put(units.get(i), index);
        unitsBefore[i] = before == null || before == index ? -1 : before;
        tiesInUnit |= unitsBefore[i] >= 0 && stretch.events().get(before).start() == event.start();
      }
    }
    // Only JiST's heap knows the order of its ties, so the engine cannot start one early.
    boolean guessesTies = mode.isGuarded() || !event.run().host().equals("jist");
    boolean admitsTies = mode.isGuarded() || (guessesTies && event.type().neverCutsIn());
    double completion = Math.max(event.start(), reading.completionOf(event));
    return new Node(
        event,
        units,
        completion,
        admitsTies ? completion : Math.nextDown(completion),
        stretch.indexOf(event.parent(), index),
        unitsBefore,
        isAlone(event, reading),
        index > 0 && stretch.indexBack(1, index) < 0,
        gatesOf(index, tiesInUnit && !guessesTies));
  }

  private boolean isAlone(TracedEvent event, Reading reading) {
    // What made it run alone under one isolation says nothing of the other.
    boolean wasAlone = event.details().isExclusive() && event.run().isGuarded() == mode.isGuarded();
    return mode.isGuarded()
        ? wasAlone || !event.type().canBeGuarded()
        : !reading.isDeclared(event) || (wasAlone && event.type().isDeclared());
  }

  private List<Gate> gatesOf(int index, boolean waitsToBeOldest) {
    TracedEvent event = stretch.events().get(index);
    EventDetails details = event.details();
    if (waitsToBeOldest) {
      return List.of(new Gate(0, TURN, null));
    }
    List<Gate> gates = new ArrayList<>();
    TracedSite stall = details.stall();
    if (stall != null && (mode.isGuarded() || stall.kind() == TracedSite.Kind.ORDERED)) {
      gates.add(new Gate(shareOf(details.stallOffset(), event), TURN, stall));
    }
    for (EventDetails.Dependency dependency : details.dependencies()) {
      int source = stretch.indexBack(dependency.eventsBack(), index);
      if (source >= 0 && mode.isGuarded()) {
        gates.add(new Gate(shareOf(dependency.offset(), event), source, dependency.site()));
      }
    }
    gates.sort(Comparator.comparingDouble(Gate::share));
    return List.copyOf(gates);
  }

  private static double shareOf(long offset, TracedEvent event) {
    return Math.max(0, Math.min(1, offset / (event.nanos() + 1.0)));
  }
}
