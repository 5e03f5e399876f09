package horizon.adapter.desmoj;

import java.util.Arrays;

/**
 * A sequence of numbers, each with a time, in short arrays. It can be used by index and, while the
 * times do not decrease, by time. It holds no references, so moving them costs the collector
 * nothing.
 */
final class TimeOrder {
  private static final int CAPACITY = 64;

  /** Only a sole chunk is ever empty. */
  private static final class Chunk {
    final long[] times = new long[CAPACITY];
    final int[] values = new int[CAPACITY];
    int from;
    int to;

    int size() {
      return to - from;
    }

    void copy(int start, int end, Chunk target, int at) {
      System.arraycopy(times, start, target.times, at, end - start);
      System.arraycopy(values, start, target.values, at, end - start);
    }
  }

  private Chunk[] chunks = {new Chunk()};
  private long[] lastTimes = new long[1];
  private int count = 1;
  private int size;

  /** The index after each chunk's last element. Only the first {@link #counted} are up to date. */
  private int[] ends = new int[1];

  private int counted;

  /** The chunk in which {@link #locate} found the last index. */
  private int found;

  int size() {
    return size;
  }

  int get(int index) {
    int at = locate(index);
    return chunks[found].values[at];
  }

  long timeAt(int index) {
    int at = locate(index);
    return chunks[found].times[at];
  }

  void setTime(int index, long time) {
    int at = locate(index);
    chunks[found].times[at] = time;
    lastTimes[found] = chunks[found].times[chunks[found].to - 1];
  }

  void add(int index, long time, int value) {
    if (index == size) {
      insert(count - 1, chunks[count - 1].to, time, value);
    } else {
      int at = locate(index);
      insert(found, at, time, value);
    }
  }

  /** Adds behind all that are not later. If one is simultaneous, it does so only if it may tie. */
  boolean addByTime(long time, int value, boolean mayTie) {
    int number = firstAfter(lastTimes, 0, count, time);
    number = Math.min(number, count - 1);
    Chunk chunk = chunks[number];
    int at = firstAfter(chunk.times, chunk.from, chunk.to, time);
    if (!mayTie
        && (at > chunk.from
            ? chunk.times[at - 1] == time
            : number > 0 && lastTimes[number - 1] == time)) {
      return false;
    }
    insert(number, at, time, value);
    return true;
  }

  /** The index of the first element that is not earlier; the size if there is none. */
  int firstFrom(long time) {
    if (time == Long.MIN_VALUE) {
      return 0;
    }
    int number = Math.min(firstAfter(lastTimes, 0, count, time - 1), count - 1);
    Chunk chunk = chunks[number];
    while (counted <= number) {
      countNext();
    }
    return ends[number] - (chunk.to - firstAfter(chunk.times, chunk.from, chunk.to, time - 1));
  }

  int remove(int index) {
    int at = locate(index);
    int number = found;
    Chunk chunk = chunks[number];
    int value = chunk.values[at];
    if (at == chunk.from) {
      chunk.from++;
    } else {
      chunk.copy(at + 1, chunk.to--, chunk, at);
      lastTimes[number] = chunk.times[chunk.to - 1];
    }
    size--;
    counted = Math.min(counted, number);
    if (chunk.size() == 0 && count > 1) {
      count--;
      System.arraycopy(chunks, number + 1, chunks, number, count - number);
      System.arraycopy(lastTimes, number + 1, lastTimes, number, count - number);
    }
    return value;
  }

  /** The steps do not depend on the data, so the processor has no branch to guess. */
  private static int firstAfter(long[] times, int from, int to, long time) {
    int base = from;
    for (int left = to - from; left > 1; left -= left >>> 1) {
      int middle = base + (left >>> 1);
      base = times[middle - 1] <= time ? middle : base;
    }
    return base < to && times[base] <= time ? base + 1 : base;
  }

  /** Sets {@link #found}, and returns the place in that chunk. */
  private int locate(int index) {
    Chunk first = chunks[0];
    if (index < first.size()) {
      found = 0;
      return first.from + index;
    }
    while (counted == 0 || ends[counted - 1] <= index) {
      countNext();
    }
    if (found == 0 || found >= counted || index >= ends[found] || index < ends[found - 1]) {
      int match = Arrays.binarySearch(ends, 0, counted, index);
      found = match >= 0 ? match + 1 : -match - 1;
    }
    return chunks[found].to - (ends[found] - index);
  }

  private void countNext() {
    ends[counted] = (counted == 0 ? 0 : ends[counted - 1]) + chunks[counted].size();
    counted++;
  }

  private void insert(int number, int at, long time, int value) {
    Chunk chunk = chunks[number];
    counted = Math.min(counted, number);
    if (chunk.size() == CAPACITY) {
      split(number);
      if (at > chunk.to) {
        insert(number + 1, at - chunk.to, time, value);
        return;
      }
    }
    int place = at;
    if (chunk.from > 0 && (chunk.to == CAPACITY || at - chunk.from < chunk.to - at)) {
      chunk.copy(chunk.from, at, chunk, --chunk.from);
      place--;
    } else {
      chunk.copy(at, chunk.to++, chunk, at + 1);
    }
    chunk.times[place] = time;
    chunk.values[place] = value;
    lastTimes[number] = chunk.times[chunk.to - 1];
    size++;
  }

  private void split(int number) {
    if (count == chunks.length) {
      chunks = Arrays.copyOf(chunks, 2 * count);
      lastTimes = Arrays.copyOf(lastTimes, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    System.arraycopy(chunks, number, chunks, number + 1, count - number);
    System.arraycopy(lastTimes, number, lastTimes, number + 1, count - number);
    count++;
    Chunk full = chunks[number];
    Chunk upper = new Chunk();
    full.copy(CAPACITY / 2, CAPACITY, upper, 0);
    full.to = CAPACITY / 2;
    upper.to = CAPACITY / 2;
    chunks[number + 1] = upper;
    lastTimes[number] = full.times[full.to - 1];
  }
}
