package horizon.engine.predict;

import java.util.Arrays;

/**
 * Some events, each with its distance in time from another. The caller fills it again and again.
 */
public final class Events {
  private Kind[] kinds = new Kind[16];
  private double[] delays = new double[kinds.length];
  private int size;

  public Events clear() {
    size = 0;
    return this;
  }

  /** The delay is finite, and not negative. */
  public Events add(Kind kind, double delay) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      delays = Arrays.copyOf(delays, 2 * size);
    }
    kinds[size] = kind;
    delays[size++] = delay;
    return this;
  }

  public int size() {
    return size;
  }

  public Kind kind(int index) {
    return kinds[index];
  }

  public double delay(int index) {
    return delays[index];
  }
}
