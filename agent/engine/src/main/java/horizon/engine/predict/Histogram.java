package horizon.engine.predict;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * A distribution of delays, whose buckets follow the samples, whatever their scale.
 *
 * <p>Buckets are sorted and uniform inside, and may have gaps between them. A sample that falls in
 * none opens one of no width, and if that makes too many, two neighbours merge. So a few distinct
 * values are kept exactly. After each batch of samples, a bucket that has grown coarse is split,
 * and if the batch is unlike the past, the past is forgotten.
 */
final class Histogram implements Knowledge {
  /** The delay of something that did not happen. */
  static final double NEVER = Double.POSITIVE_INFINITY;

  /** Delays are differences of rounded times. Those within this share of each other are equal. */
  static final double NOISE = 1e-6;

  static final int MAX_BUCKETS = 256;
  private static final int BATCH = 64;

  /** Counts are halved here, so that a drift too slow to notice is followed too. */
  private static final int MAX_SAMPLES = 1 << 16;

  /** Kolmogorov and Smirnov's statistic passes this by chance in about one batch of 100,000. */
  private static final double DRIFT = 2.5;

  // A bucket's fields lie side by side, so that a sample touches few cache lines.
  private static final int LOW = 0;
  private static final int HIGH = 1;
  private static final int COUNT = 2;
  private static final int IN_BATCH = 3;
  private static final int STRIDE = 4;

  private final int maxBuckets;
  private double[] data = new double[STRIDE];
  private int end;
  private double samples;
  private int batch;
  private boolean drifting;

  Histogram(int maxBuckets) {
    this.maxBuckets = maxBuckets;
  }

  Histogram copy() {
    var copy = new Histogram(maxBuckets);
    copy.data = data.clone();
    copy.end = end;
    copy.samples = samples;
    copy.batch = batch;
    copy.drifting = drifting;
    return copy;
  }

  static int checkBuckets(int buckets) {
    if (buckets < 2 || buckets > MAX_BUCKETS) {
      throw new IllegalArgumentException("buckets must be 2 to " + MAX_BUCKETS + ": " + buckets);
    }
    return buckets;
  }

  /** What a delay must be below to fall short of a gap. On a tie, the new event comes second. */
  static double limit(double gap) {
    return gap * (1 - NOISE);
  }

  /** Returns whether the past was forgotten. */
  boolean add(double delay) {
    int at = 0;
    double least = limit(delay);
    while (at < end && data[at + HIGH] < least) {
      at += STRIDE;
    }
    if (at == end || limit(data[at + LOW]) > delay) {
      insert(at, delay, delay);
    }
    data[at + COUNT]++;
    data[at + IN_BATCH]++;
    samples++;
    mergeIfOverfull();
    return ++batch == BATCH && endBatch();
  }

  @Override
  public double samples() {
    return samples;
  }

  double least() {
    return data[LOW];
  }

  boolean isConstant() {
    return end == STRIDE && data[LOW] == data[HIGH];
  }

  double chanceBelow(double limit) {
    double below = 0;
    for (int at = 0; at < end && data[at + LOW] < limit; at += STRIDE) {
      double low = data[at + LOW];
      double high = data[at + HIGH];
      below += data[at + COUNT] * (high < limit ? 1 : (limit - low) / (high - low));
    }
    return Math.min(1, below / samples);
  }

  /**
   * Puts the excess over {@link #least} on the points 0, 1, 2 and so on, sharing what lies between
   * two points so that the mean is kept.
   *
   * @param scale points per unit of time
   * @param points receives the first {@code wanted} chances, and has room for one more
   * @return how many of them may be above zero
   */
  int project(double scale, double[] points, int wanted) {
    Arrays.fill(points, 0, wanted + 1, 0);
    int used = 0;
    for (int at = 0; at < end; at += STRIDE) {
      double low = (data[at + LOW] - least()) * scale;
      double high = (data[at + HIGH] - least()) * scale;
      double chance = data[at + COUNT] / samples;
      for (int point = (int) low; point < wanted && point <= high; point++) {
        double from = Math.max(low, point);
        double to = Math.min(high, point + 1);
        double part = high > low ? chance * (to - from) / (high - low) : chance;
        double upper = part * ((from + to) / 2 - point);
        points[point] += part - upper;
        points[point + 1] += upper;
        used = point + 2;
      }
    }
    return Math.min(used, wanted);
  }

  private boolean endBatch() {
    boolean drifted = hasDrifted();
    // The batch that shows a drift may have begun before it, so the next one replaces it too.
    boolean forget = drifted || drifting;
    drifting = drifted;
    double weight = samples >= MAX_SAMPLES ? 0.5 : 1;
    batch = 0;
    samples = 0;
    for (int at = end - STRIDE; at >= 0; at -= STRIDE) {
      double count = forget ? data[at + IN_BATCH] : weight * data[at + COUNT];
      data[at + COUNT] = count;
      data[at + IN_BATCH] = 0;
      if (count < 1.0 / BATCH) {
        remove(at);
      } else {
        samples += count;
      }
    }
    splitCoarsest();
    return forget;
  }

  private boolean hasDrifted() {
    double past = samples - BATCH;
    if (past < 1) {
      return false;
    }
    double distance = 0;
    double widest = 0;
    for (int at = 0; at < end; at += STRIDE) {
      distance += data[at + IN_BATCH] / BATCH - (data[at + COUNT] - data[at + IN_BATCH]) / past;
      widest = Math.max(widest, Math.abs(distance));
    }
    return widest > DRIFT * Math.sqrt(1.0 / BATCH + 1 / past);
  }

  private void splitCoarsest() {
    int coarsest = coarsest(0, 1);
    double coarseness = coarseness(coarsest, coarsest);
    if (coarseness == 0) {
      return;
    }
    if (end == maxBuckets * STRIDE) {
      int finest = coarsest(STRIDE, -1);
      // The margin keeps a split and a merge from undoing each other in every batch.
      if (coarseness <= 2 * coarseness(finest, finest + STRIDE)) {
        return;
      }
    }
    double low = data[coarsest + LOW];
    double high = data[coarsest + HIGH];
    double middle = low > 0 ? Math.sqrt(low) * Math.sqrt(high) : high / 2;
    insert(coarsest, low, middle);
    data[coarsest + STRIDE + LOW] = middle;
    data[coarsest + STRIDE + COUNT] /= 2;
    data[coarsest + COUNT] = data[coarsest + STRIDE + COUNT];
    mergeIfOverfull();
  }

  private void mergeIfOverfull() {
    if (end > maxBuckets * STRIDE) {
      int at = coarsest(STRIDE, -1);
      data[at + HIGH] = data[at + STRIDE + HIGH];
      data[at + COUNT] += data[at + STRIDE + COUNT];
      data[at + IN_BATCH] += data[at + STRIDE + IN_BATCH];
      remove(at + STRIDE);
    }
  }

  /** The start of the coarsest run of this span, or with a negative sign, of the finest. */
  private int coarsest(int span, int sign) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    double below = 0;
    for (int at = 0; at + span < end; at += STRIDE) {
      double value = sign * coarseness(at, at + span, below);
      below += data[at + COUNT];
      if (value > most) {
        most = value;
        best = at;
      }
    }
    return best;
  }

  private double coarseness(int first, int last) {
    double below = 0;
    for (int at = 0; at < first; at += STRIDE) {
      below += data[at + COUNT];
    }
    return coarseness(first, last, below);
  }

  /** What is lost by keeping one bucket, or two, as one. Low thresholds read the short delays. */
  private double coarseness(int first, int last, double below) {
    double low = data[first + LOW];
    double high = data[last + HIGH];
    if (high == NEVER) {
      return first == last ? 0 : Double.POSITIVE_INFINITY;
    }
    double count = data[first + COUNT] + (first == last ? 0 : data[last + COUNT]);
    return low >= limit(high) ? 0 : (1 - low / high) * count / Math.sqrt(below + count);
  }

  private void insert(int at, double low, double high) {
    if (end == data.length) {
      data = Arrays.copyOf(data, Math.min(2 * end, (maxBuckets + 1) * STRIDE));
    }
    System.arraycopy(data, at, data, at + STRIDE, end - at);
    end += STRIDE;
    data[at + LOW] = low;
    data[at + HIGH] = high;
    data[at + COUNT] = 0;
    data[at + IN_BATCH] = 0;
  }

  private void remove(int at) {
    end -= STRIDE;
    System.arraycopy(data, at + STRIDE, data, at, end - at);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(end / STRIDE);
    for (int at = 0; at < end; at += STRIDE) {
      out.writeDouble(data[at + LOW]);
      out.writeDouble(data[at + HIGH]);
      out.writeDouble(data[at + COUNT]);
    }
  }

  /** The writer may have had more buckets. */
  @Override
  public void read(DataInput in) throws IOException {
    double previous = 0;
    for (int left = Profiles.readInt(in, 1, MAX_BUCKETS, "number of buckets"); left > 0; left--) {
      double low = in.readDouble();
      double high = in.readDouble();
      Profiles.require(
          previous < NEVER && previous <= low && low <= high && (high < NEVER || low == NEVER),
          "bucket");
      double count = Profiles.readCount(in);
      insert(end, low, high);
      data[end - STRIDE + COUNT] = count;
      samples += count;
      previous = high;
      mergeIfOverfull();
    }
  }
}
