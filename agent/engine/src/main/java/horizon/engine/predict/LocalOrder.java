package horizon.engine.predict;

import horizon.engine.predict.SuccessorGraph.Vertex;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;

/**
 * The Local Order heuristic: a conflict is a descendant of an unfinished event that precedes the
 * pending one on its own unit. An unfinished event is not itself a conflict, even on that unit.
 *
 * <p>It learns a {@link SuccessorGraph}. Each unfinished event is the root of a {@link
 * SuccessorTree}, which bounds its chance of a conflict in a {@link Forecast}. The roots count as
 * independent. While the threshold lies between the bounds, the least certain tree grows.
 */
public final class LocalOrder implements Heuristic {
  /** What each decision adds to the allowance. It bounds the mean cost when the cache is cold. */
  private static final int NODES_PER_DECISION = 24;

  private static final int MAX_ALLOWANCE = 2 * SuccessorTree.MAX_NODES;

  /** What a walk costs besides its nodes. */
  private static final int NODES_PER_WALK = 4;

  private final Set<Optimization> optimizations;
  private final SuccessorGraph graph;
  private final SuccessorTree tree;
  private final ForecastCache cache;
  private int allowance = MAX_ALLOWANCE;

  /** Each histogram has at most {@code buckets} buckets, which is 2 to 256. */
  public LocalOrder(Kinds kinds, int buckets) {
    this(kinds, buckets, EnumSet.allOf(Optimization.class));
  }

  LocalOrder(Kinds kinds, int buckets, Set<Optimization> optimizations) {
    this.optimizations = optimizations;
    graph = new SuccessorGraph(kinds, buckets);
    tree = new SuccessorTree(optimizations);
    cache = new ForecastCache(graph);
  }

  @Override
  public void learn(Kind retired, Events successors) {
    graph.learn(retired, successors);
  }

  @Override
  public boolean admits(Kind pending, Events unfinished, double threshold) {
    return upperBound(pending, unfinished, threshold) < threshold;
  }

  /** Without the early exit and the allowance, this is the estimate, whatever the threshold. */
  double upperBound(Kind pending, Events unfinished, double threshold) {
    allowance = Math.min(MAX_ALLOWANCE, allowance + NODES_PER_DECISION);
    if (!optimizations.contains(Optimization.CACHE)) {
      cache.clear();
    }
    while (true) {
      double surelyNone = 1;
      double perhapsNone = 1;
      double widest = -1;
      int vaguest = -1;
      for (int i = 0; i < unfinished.size(); i++) {
        double limit = Histogram.limit(unfinished.delay(i));
        Vertex root = graph.trusted(unfinished.kind(i));
        if (limit <= (root == null ? 0 : root.least())) {
          continue;
        }
        if (root == null) {
          return 1;
        }
        Forecast forecast = cache.get(unfinished.kind(i), Forecast.octave(limit)).forecast();
        int row = forecast.row(pending.unit());
        double upper = forecast.upper(row, limit);
        double lower = forecast.lower(row, limit);
        surelyNone *= 1 - upper;
        perhapsNone *= 1 - lower;
        if (!forecast.isFinal() && upper - lower > widest) {
          widest = upper - lower;
          vaguest = i;
        }
      }
      boolean decided = 1 - surelyNone < threshold || 1 - perhapsNone >= threshold;
      if (vaguest < 0
          || (decided && optimizations.contains(Optimization.EARLY_EXIT))
          || !grow(unfinished.kind(vaguest), unfinished.delay(vaguest))) {
        return 1 - surelyNone;
      }
    }
  }

  private boolean grow(Kind kind, double gap) {
    Vertex root = graph.trusted(kind);
    if (root == null || allowance <= 0) {
      return false;
    }
    ForecastCache.Entry entry = cache.get(kind, Forecast.octave(Histogram.limit(gap)));
    cache.update(entry, tree.refine(entry.forecast(), root, kind.unit()));
    if (optimizations.contains(Optimization.ALLOWANCE)) {
      allowance -= NODES_PER_WALK + tree.nodes();
    }
    return true;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    graph.write(out);
  }

  @Override
  public void read(DataInput in) throws IOException {
    graph.read(in);
    cache.clear();
  }
}
