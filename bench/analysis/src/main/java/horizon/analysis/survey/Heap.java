package horizon.analysis.survey;

import java.util.Arrays;

/** A queue of numbers by least key, then least number, that boxes nothing. */
public final class Heap {
  private double[] keys = new double[4];
  private long[] values = new long[4];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public double firstKey() {
    return keys[0];
  }

  public long first() {
    return values[0];
  }

  public void add(double key, long value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, size + size / 2);
      values = Arrays.copyOf(values, keys.length);
    }
    int at = size++;
    for (; at > 0 && precedes(key, value, (at - 1) / 2); at = (at - 1) / 2) {
      put(at, keys[(at - 1) / 2], values[(at - 1) / 2]);
    }
    put(at, key, value);
  }

  public long removeFirst() {
    long first = values[0];
    size--;
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(keys[child + 1], values[child + 1], child)) {
        child++;
      }
      if (precedes(keys[size], values[size], child)) {
        break;
      }
      put(at, keys[child], values[child]);
      at = child;
    }
    put(at, keys[size], values[size]);
    return first;
  }

  private boolean precedes(double key, long value, int other) {
    return key < keys[other] || (key == keys[other] && value < values[other]);
  }

  private void put(int at, double key, long value) {
    keys[at] = key;
    values[at] = value;
  }
}
