package horizon.partition.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.api.PartitionHost;
import java.util.Comparator;
import java.util.PriorityQueue;

/** A scheduler: by time, then the model's events before wake-ups, then first in, first out. */
final class ToyHost implements PartitionHost {
  private record Entry(double time, boolean last, long serial, Runnable work) {}

  private final PriorityQueue<Entry> list =
      new PriorityQueue<>(
          Comparator.comparingDouble(Entry::time)
              .thenComparing(Entry::last)
              .thenComparingLong(Entry::serial));
  private final boolean countsTicks;
  private double now;
  private long serial;
  private boolean stopped;

  /** A host that counts ticks rounds every time down to a whole number, as DESMO-J does. */
  ToyHost(boolean countsTicks) {
    this.countsTicks = countsTicks;
  }

  double shown(double time) {
    return countsTicks ? Math.floor(time) : time;
  }

  void schedule(double time, Runnable work) {
    add(time, false, work);
  }

  @Override
  public void runLast(double time, Runnable work) {
    add(time, true, work);
  }

  private void add(double time, boolean last, Runnable work) {
    assertThat(shown(time)).as("the time of a new event").isGreaterThanOrEqualTo(now);
    list.add(new Entry(shown(time), last, serial++, work));
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public void stop() {
    stopped = true;
  }

  void run() {
    while (!stopped && !list.isEmpty()) {
      Entry next = list.remove();
      now = next.time();
      next.work().run();
    }
  }
}
