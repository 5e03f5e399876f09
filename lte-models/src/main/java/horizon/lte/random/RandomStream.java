package horizon.lte.random;

/** A SplitMix64 generator. A stream belongs to one unit and is not thread-safe. */
public final class RandomStream {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  public RandomStream(long seed) {
    state = seed;
  }

  /** Returns a new stream, seeded from this one. */
  public RandomStream split() {
    return new RandomStream(nextLong());
  }

  /** Returns a number that is uniform in [0, 1). */
  public double uniform() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Returns an integer that is uniform in [0, bound). */
  public int below(int bound) {
    return (int) (uniform() * bound);
  }

  public double exponential(double mean) {
    return -mean * StrictMath.log(1 - uniform());
  }

  private long nextLong() {
    state += GOLDEN_GAMMA;
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
