package horizon.engine.predict;

import horizon.engine.predict.SuccessorGraph.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks the tree of all that an event may cause, and sums up when its nodes reach each unit.
 *
 * <p>One walk serves every pending unit. For a given unit, the conflicting nodes are those on it
 * that have no ancestor on it but the root. A node whose children are too unlikely or too deep for
 * this round stays <em>open</em>. Every conflict is at a conflicting node or below an open one, so
 * their sum bounds its chance from above, however many successors an event has.
 */
final class SuccessorTree {
  /** A round that needs more nodes is abandoned, and the one before it is the last. */
  private static final int MAX_NODES = 4096;

  // By round. The depths end cycles of zero delay.
  private static final int[] DEPTHS = {1, 4, 12, 32, 64, 64, 64};
  private static final double[] LEAST_CHANCES = {0.5, 0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6};

  /** Keeps a path through many wide fan-outs finite. */
  private static final double MAX_WEIGHT = 1e12;

  private static final int MAX_LOCAL_KINDS = 16;

  private final PathDelay[] paths = new PathDelay[DEPTHS[DEPTHS.length - 1] + 1];
  private final int[] unitsOnPath = new int[paths.length];
  private final double[] chances = new double[Forecast.STEPS];
  private final List<Vertex> local = new ArrayList<>();

  private final List<@Nullable Arrivals> byUnit = new ArrayList<>();
  private final int[] reached = new int[MAX_NODES];
  private int reachedCount;
  private final Arrivals anywhere = new Arrivals();
  private final Arrivals open = new Arrivals();

  private int round;
  private double scale;
  private int nodes;

  SuccessorTree(Set<Optimization> optimizations) {
    for (int depth = 0; depth < paths.length; depth++) {
      paths[depth] = new PathDelay(optimizations);
    }
  }

  /** Walks the next round, and returns the forecast with tighter bounds, or else as final. */
  Forecast refine(Forecast forecast, Vertex root, int unit) {
    while (reachedCount > 0) {
      arrivals(reached[--reachedCount]).clear();
    }
    anywhere.clear();
    open.clear();
    round = forecast.rounds();
    scale = forecast.scale();
    nodes = 0;
    expand(root, unit, 1, 0);
    if (nodes > MAX_NODES) {
      return forecast.asFinal();
    }
    int[] units = Arrays.copyOf(reached, reachedCount);
    Arrays.sort(units);
    Arrivals[] conflicts = new Arrivals[units.length];
    for (int i = 0; i < units.length; i++) {
      conflicts[i] = arrivals(units[i]);
    }
    Forecast refined = forecast.tightened(units, conflicts, anywhere, open);
    return open.isEmpty() || round == DEPTHS.length - 1 ? refined.asFinal() : refined;
  }

  private void expand(Vertex vertex, int unit, double weight, int depth) {
    PathDelay parent = paths[depth];
    PathDelay path = paths[depth + 1];
    for (int edge = 0; edge < vertex.edges() && ++nodes <= MAX_NODES; edge++) {
      double childWeight = Math.min(MAX_WEIGHT, weight * vertex.weight(edge));
      Histogram delays = vertex.delays(edge);
      if (childWeight == 0 || parent.least() + delays.least() * scale >= Forecast.SPAN) {
        continue;
      }
      path.extend(parent, delays, scale);
      Vertex next = vertex.leadsAnywhere(edge) ? null : vertex.next(edge);
      if (next == null) {
        // Nothing is known of where this leads, so it may conflict on any unit.
        path.chances(childWeight, 0, chances);
        anywhere.add(path.least(), chances);
      } else {
        visit(next, vertex.unit(edge, unit), childWeight, depth + 1);
      }
    }
  }

  private void visit(Vertex vertex, int unit, double weight, int depth) {
    PathDelay path = paths[depth];
    if (isFirstOnPath(unit, depth)) {
      Arrivals arrivals = arrivals(unit);
      if (arrivals.isEmpty()) {
        reached[reachedCount++] = unit;
      }
      path.chances(weight, 0, chances);
      arrivals.add(path.least(), chances);
    }
    double further = vertex.least() * scale;
    local.clear();
    if (path.least() + further >= Forecast.SPAN || staysOn(unit, vertex)) {
      return;
    }
    path.chances(weight, further, chances);
    if (depth < DEPTHS[round] && chances[Forecast.STEPS - 1] > LEAST_CHANCES[round]) {
      unitsOnPath[depth] = unit;
      expand(vertex, unit, weight, depth);
    } else {
      open.add(path.least() + further, chances);
    }
  }

  private boolean isFirstOnPath(int unit, int depth) {
    for (int above = depth - 1; above > 0; above--) {
      if (unitsOnPath[above] == unit) {
        return false;
      }
    }
    return true;
  }

  /** Whether all descendants are on the same unit, as with a timer, which never ends otherwise. */
  private boolean staysOn(int unit, Vertex vertex) {
    if (local.contains(vertex)) {
      return true;
    }
    local.add(vertex);
    if (local.size() > MAX_LOCAL_KINDS || vertex.edges() > MAX_LOCAL_KINDS) {
      return false;
    }
    for (int edge = 0; edge < vertex.edges(); edge++) {
      if (vertex.weight(edge) > 0) {
        boolean leaves = vertex.leadsAnywhere(edge) || vertex.unit(edge, unit) != unit;
        Vertex next = leaves ? null : vertex.next(edge);
        if (next == null || !staysOn(unit, next)) {
          return false;
        }
      }
    }
    return true;
  }

  private Arrivals arrivals(int unit) {
    while (byUnit.size() <= unit) {
      byUnit.add(null);
    }
    Arrivals arrivals = byUnit.get(unit);
    if (arrivals == null) {
      arrivals = new Arrivals();
      byUnit.set(unit, arrivals);
    }
    return arrivals;
  }
}
