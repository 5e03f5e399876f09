package horizon.wireless.network;

/** The delays of some packets, in nanoseconds. */
final class Delays {
  private long count;
  private double sum;
  private long max;

  void add(long delay) {
    count++;
    sum += (double) delay;
    max = Math.max(max, delay);
  }

  void addAll(Delays other) {
    count += other.count;
    sum += other.sum;
    max = Math.max(max, other.max);
  }

  Results.Arrivals summary() {
    return new Results.Arrivals(count, sum / (double) count, max);
  }
}
