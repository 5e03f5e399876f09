package horizon.engine.predict;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Local Order learns: which kinds each kind schedules, how often, and with what delays. */
final class SuccessorGraph extends KnowledgeTable<SuccessorGraph.Vertex> {
  static final int MAX_FAN_OUT = 128;
  private static final int MAX_EDGES = 1 << 17;

  /** The target of the one edge that takes the successors with no edge of their own. */
  private static final int ANYWHERE = Frequencies.OTHER;

  private final Kinds kinds;
  private final int buckets;
  private int edges;
  private long events;
  private long surprises;

  SuccessorGraph(Kinds kinds, int buckets) {
    super(kinds);
    this.kinds = kinds;
    this.buckets = Histogram.checkBuckets(buckets);
  }

  @Override
  Vertex create(boolean pool) {
    return new Vertex(pool);
  }

  void learn(Kind retired, Events successors) {
    Vertex pool = poolToTeach(retired);
    if (pool != null) {
      pool.learn(retired, successors);
    }
    of(retired).learn(retired, successors);
    events++;
  }

  /** What it knows now, to be read and not taught. */
  SuccessorGraph copy() {
    var copy = new SuccessorGraph(kinds, buckets);
    copy.fillFrom(this, (from, to) -> to.fillFrom(from));
    copy.edges = edges;
    copy.events = events;
    copy.surprises = surprises;
    return copy;
  }

  int edges() {
    return edges;
  }

  /** How many events it has learned from, those behind what it has read included. */
  long events() {
    return events;
  }

  /** How often an edge has appeared, or something has drifted. */
  long surprises() {
    return surprises;
  }

  /**
   * The edges that leave a kind, which lead to kinds. A pool knows no units, so its edges lead to
   * types on the same unit, and all others lead anywhere.
   */
  final class Vertex implements Knowledge {
    private final boolean pool;
    private final Frequencies targets = new Frequencies(MAX_FAN_OUT + 1);
    private final List<Histogram> delays = new ArrayList<>(1);
    private double least = Histogram.NEVER;

    private Vertex(boolean pool) {
      this.pool = pool;
    }

    int edges() {
      return targets.size();
    }

    /** The mean number of such successors per event; zero for a forgotten edge. */
    double weight(int edge) {
      return targets.perTrial(edge);
    }

    Histogram delays(int edge) {
      return delays.get(edge);
    }

    /** The least delay on any edge. */
    double least() {
      return least;
    }

    boolean leadsAnywhere(int edge) {
      return targets.outcome(edge) == ANYWHERE;
    }

    /** Where an edge that does not lead anywhere arrives, when it leaves the given unit. */
    int unit(int edge, int from) {
      return pool ? from : kinds.get(targets.outcome(edge)).unit();
    }

    /** What follows such an edge, or null if too little is known. */
    @Nullable Vertex next(int edge) {
      int target = targets.outcome(edge);
      return pool ? trustedPool(target) : trusted(kinds.get(target));
    }

    @Override
    public double samples() {
      return targets.samples();
    }

    private void fillFrom(Vertex other) {
      targets.fillFrom(other.targets);
      for (Histogram histogram : other.delays) {
        delays.add(histogram.copy());
      }
      least = other.least;
    }

    private void learn(Kind retired, Events successors) {
      boolean forgot = false;
      for (int i = 0; i < successors.size(); i++) {
        Kind kind = successors.kind(i);
        int edge =
            edgeTo(!pool ? kind.index() : kind.unit() == retired.unit() ? kind.type() : ANYWHERE);
        targets.count(edge);
        forgot |= delays.get(edge).add(successors.delay(i));
        if (successors.delay(i) < least) {
          least = successors.delay(i);
        }
      }
      forgot |= targets.endTrial();
      if (forgot || samples() == TRUSTED) {
        surprises++;
        findLeast();
      }
    }

    private int edgeTo(int target) {
      int edge = targets.find(target);
      if (edge >= 0) {
        return edge;
      }
      edge = targets.open(target, target == ANYWHERE || hasRoom());
      if (edge < 0) {
        return edgeTo(ANYWHERE);
      }
      if (edge == delays.size()) {
        delays.add(new Histogram(buckets));
        edges += target == ANYWHERE ? 0 : 1;
      } else {
        delays.set(edge, new Histogram(buckets));
      }
      surprises++;
      return edge;
    }

    /** The last slot is kept for the edge that leads anywhere. */
    private boolean hasRoom() {
      return edges < MAX_EDGES && edges() < MAX_FAN_OUT;
    }

    private void findLeast() {
      least = Histogram.NEVER;
      for (int edge = 0; edge < edges(); edge++) {
        if (weight(edge) > 0) {
          least = Math.min(least, delays(edge).least());
        }
      }
    }

    @Override
    public void write(DataOutput out) throws IOException {
      targets.write(out);
      for (int edge = 0; edge < edges(); edge++) {
        if (weight(edge) > 0) {
          delays(edge).write(out);
        }
      }
    }

    @Override
    public void read(DataInput in) throws IOException {
      targets.read(in);
      Profiles.require(edges() <= MAX_FAN_OUT || targets.find(ANYWHERE) >= 0, "number of edges");
      for (int edge = 0; edge < edges(); edge++) {
        if (!leadsAnywhere(edge)) {
          Profiles.require(targets.outcome(edge) < kinds.size(), "successor");
          edges++;
        }
        var histogram = new Histogram(buckets);
        histogram.read(in);
        Profiles.require(weight(edge) > 0 && histogram.least() < Histogram.NEVER, "edge");
        delays.add(histogram);
      }
      findLeast();
      events += pool ? 0 : (long) samples();
    }
  }
}
