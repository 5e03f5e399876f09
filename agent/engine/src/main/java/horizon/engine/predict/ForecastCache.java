package horizon.engine.predict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The best forecasts so far, by kind and octave, from one edition of the graph. */
final class ForecastCache {
  private static final int MAX_BYTES = 32 << 20;

  private @Nullable Entry[] byKind = new Entry[0];
  private long bytes;

  private static final class Entry {
    private final int octave;
    private final @Nullable Entry next;
    private Forecast forecast;

    private Entry(int octave, @Nullable Entry next) {
      this.octave = octave;
      this.next = next;
      forecast = new Forecast(octave);
    }
  }

  Forecast get(Kind kind, int octave) {
    return entry(kind, octave).forecast;
  }

  void put(Kind kind, int octave, Forecast forecast) {
    Entry entry = entry(kind, octave);
    bytes += forecast.bytes() - entry.forecast.bytes();
    entry.forecast = forecast;
  }

  /** If so, it is to be cleared between two decisions: one under way needs its forecasts. */
  boolean isFull() {
    return bytes > MAX_BYTES;
  }

  void clear() {
    Arrays.fill(byKind, null);
    bytes = 0;
  }

  private Entry entry(Kind kind, int octave) {
    if (kind.index() >= byKind.length) {
      byKind = Arrays.copyOf(byKind, 2 * kind.index() + 1);
    }
    Entry entry = byKind[kind.index()];
    while (entry != null && entry.octave != octave) {
      entry = entry.next;
    }
    if (entry == null) {
      entry = new Entry(octave, byKind[kind.index()]);
      byKind[kind.index()] = entry;
      bytes += entry.forecast.bytes();
    }
    return entry;
  }
}
