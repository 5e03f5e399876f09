package horizon.engine.predict;

import horizon.engine.predict.SuccessorGraph.Vertex;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Objects;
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
  private final Set<Optimization> optimizations;
  private final SuccessorGraph graph;
  private final SuccessorTree tree;
  private final Editions editions;
  private final ForecastCache cache = new ForecastCache();

  /** Each histogram has at most {@code buckets} buckets, which is 2 to 256. */
  public LocalOrder(Kinds kinds, int buckets) {
    this(kinds, buckets, EnumSet.allOf(Optimization.class));
  }

  LocalOrder(Kinds kinds, int buckets, Set<Optimization> optimizations) {
    this.optimizations = optimizations;
    graph = new SuccessorGraph(kinds, buckets);
    tree = new SuccessorTree(optimizations);
    editions = new Editions(graph);
  }

  @Override
  public void learn(Kind retired, Events successors) {
    graph.learn(retired, successors);
  }

  @Override
  public boolean admits(Kind pending, Events unfinished, double threshold) {
    return upperBound(pending, unfinished, threshold) < threshold;
  }

  /** Without the early exit, this is the estimate, whatever the threshold. */
  double upperBound(Kind pending, Events unfinished, double threshold) {
    if (editions.renew() || cache.isFull() || !optimizations.contains(Optimization.CACHE)) {
      cache.clear();
    }
    while (true) {
      double surelyNone = 1;
      double perhapsNone = 1;
      double widest = -1;
      int vaguest = -1;
      for (int i = 0; i < unfinished.size(); i++) {
        double limit = Histogram.limit(unfinished.delay(i));
        Vertex root = editions.latest().trusted(unfinished.kind(i));
        if (limit <= (root == null ? 0 : root.least())) {
          continue;
        }
        if (root == null) {
          return 1;
        }
        Forecast forecast = cache.get(unfinished.kind(i), Forecast.octave(limit));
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
      if (vaguest < 0 || (decided && optimizations.contains(Optimization.EARLY_EXIT))) {
        return 1 - surelyNone;
      }
      grow(unfinished.kind(vaguest), unfinished.delay(vaguest));
    }
  }

  private void grow(Kind kind, double gap) {
    Vertex root = Objects.requireNonNull(editions.latest().trusted(kind));
    int octave = Forecast.octave(Histogram.limit(gap));
    cache.put(kind, octave, tree.refine(cache.get(kind, octave), root, kind.unit()));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    graph.write(out);
  }

  @Override
  public void read(DataInput in) throws IOException {
    graph.read(in);
  }
}
