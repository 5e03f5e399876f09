package horizon.lte.traffic;

import java.util.Arrays;

/** The delays of delivered packets: their exact mean, and percentiles to 0.1 ms. */
public final class DelayHistogram {
  private static final int BIN_MICROS = 100;

  private long[] bins = new long[0];
  private long count;
  private long sumMicros;

  public void add(long delayMicros) {
    int bin = (int) (delayMicros / BIN_MICROS);
    growTo(bin + 1);
    bins[bin]++;
    count++;
    sumMicros += delayMicros;
  }

  public void addAll(DelayHistogram other) {
    growTo(other.bins.length);
    for (int bin = 0; bin < other.bins.length; bin++) {
      bins[bin] += other.bins[bin];
    }
    count += other.count;
    sumMicros += other.sumMicros;
  }

  public long count() {
    return count;
  }

  /** Returns NaN if there are no delays. */
  public double meanMicros() {
    return (double) sumMicros / count;
  }

  /** Returns the upper edge of the bin that holds the percentile, or NaN if there are no delays. */
  public double percentileMicros(int percent) {
    long seen = 0;
    for (int bin = 0; bin < bins.length; bin++) {
      seen += bins[bin];
      if (seen * 100 >= count * percent) {
        return (bin + 1.0) * BIN_MICROS;
      }
    }
    return Double.NaN;
  }

  private void growTo(int length) {
    if (length > bins.length) {
      bins = Arrays.copyOf(bins, length);
    }
  }
}
