package horizon.engine.predict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts by kind and octave. One expires when the graph has learned from twice as many events,
 * or soon after a surprise. When the cache is full, it starts afresh.
 */
final class ForecastCache {
  private static final int MAX_BYTES = 32 << 20;

  /** A kind's octaves share slots only if its gaps span a factor of 65,536. */
  private static final int SLOTS = 16;

  private static final int MAX_LIFE = 1 << 22;
  private static final int MAX_LIFE_AFTER_SURPRISE = 1 << 12;

  /** The best forecast so far, and the state of the graph when it was begun. */
  static final class Entry {
    private final int octave;
    private final long events;
    private final long surprises;
    private Forecast forecast;

    private Entry(int octave, SuccessorGraph graph) {
      this.octave = octave;
      events = graph.events();
      surprises = graph.surprises();
      forecast = new Forecast(octave);
    }

    Forecast forecast() {
      return forecast;
    }
  }

  private final SuccessorGraph graph;
  private @Nullable Entry[] entries = new Entry[0];
  private long bytes;

  ForecastCache(SuccessorGraph graph) {
    this.graph = graph;
  }

  Entry get(Kind kind, int octave) {
    int slot = kind.index() * SLOTS + (octave & (SLOTS - 1));
    if (slot >= entries.length) {
      entries = Arrays.copyOf(entries, 2 * slot + SLOTS);
    }
    Entry entry = entries[slot];
    if (entry == null || entry.octave != octave || hasExpired(entry)) {
      bytes -= entry == null ? 0 : entry.forecast.bytes();
      entry = new Entry(octave, graph);
      account(entry.forecast.bytes());
      entries[slot] = entry;
    }
    return entry;
  }

  void update(Entry entry, Forecast forecast) {
    account(forecast.bytes() - entry.forecast.bytes());
    entry.forecast = forecast;
  }

  void clear() {
    Arrays.fill(entries, null);
    bytes = 0;
  }

  private void account(int more) {
    bytes += more;
    if (bytes > MAX_BYTES) {
      clear();
    }
  }

  private boolean hasExpired(Entry entry) {
    long life =
        entry.surprises == graph.surprises()
            ? Math.min(entry.events, MAX_LIFE)
            : Math.min(entry.events / 4, MAX_LIFE_AFTER_SURPRISE);
    return graph.events() - entry.events > life;
  }
}
