package horizon.conformance.property;

import java.util.List;

/** SplitMix64 that can also absorb values: both a source of choices and a digest of a history. */
public final class Dice {
  private long state;

  public Dice(long seed) {
    state = mix(seed);
  }

  static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** The digest so far. Changes nothing. */
  long state() {
    return state;
  }

  void absorb(long value) {
    state = mix(state ^ value);
  }

  void absorbReal(double value) {
    absorb(Double.doubleToLongBits(value));
  }

  long next() {
    state = mix(state);
    return state;
  }

  public int below(int bound) {
    return (int) ((next() >>> 1) % bound);
  }

  public boolean chance(double probability) {
    return (next() >>> 11) * 0x1p-53 < probability;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }
}
