package horizon.engine.predict;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The Global Order heuristic: a conflict is any successor of an unfinished event that precedes the
 * pending one, on whichever unit. It learns, for each kind, the delay to the earliest successor.
 */
public final class GlobalOrder implements Heuristic {
  private final KnowledgeTable<Histogram> delays;

  /** Each histogram has at most {@code buckets} buckets, which is 2 to 256. */
  public GlobalOrder(Kinds kinds, int buckets) {
    Histogram.checkBuckets(buckets);
    delays =
        new KnowledgeTable<>(kinds) {
          @Override
          Histogram create(boolean pool) {
            return new Histogram(buckets);
          }
        };
  }

  @Override
  public void learn(Kind retired, Events successors) {
    double earliest = Histogram.NEVER;
    for (int i = 0; i < successors.size(); i++) {
      earliest = Math.min(earliest, successors.delay(i));
    }
    Histogram pool = delays.poolToTeach(retired);
    if (pool != null) {
      pool.add(earliest);
    }
    delays.of(retired).add(earliest);
  }

  @Override
  public boolean admits(Kind pending, Events unfinished, double threshold) {
    return chance(unfinished) < threshold;
  }

  double chance(Events unfinished) {
    double none = 1;
    for (int i = 0; i < unfinished.size() && none > 0; i++) {
      double limit = Histogram.limit(unfinished.delay(i));
      if (limit > 0) {
        Histogram known = delays.trusted(unfinished.kind(i));
        none *= known == null ? 0 : 1 - known.chanceBelow(limit);
      }
    }
    return 1 - none;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    delays.write(out);
  }

  @Override
  public void read(DataInput in) throws IOException {
    delays.read(in);
  }
}
