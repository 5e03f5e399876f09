package horizon.engine;

import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * The batches that wait for a lane. The holder of the dispatcher's lock pushes; any lane takes.
 * Writing {@code tail} publishes a slot, and advancing {@code head} frees it.
 */
final class ReadyQueue extends Padding {
  private static final AtomicLongFieldUpdater<ReadyQueue> HEAD =
      AtomicLongFieldUpdater.newUpdater(ReadyQueue.class, "head");

  private final Batch[] slots;
  private volatile long head;
  private volatile long tail;

  /** The capacity must be a power of two. */
  ReadyQueue(int capacity) {
    slots = new Batch[capacity];
  }

  int size() {
    return (int) (tail - head);
  }

  /** Returns false if the queue is full. */
  boolean push(Batch batch) {
    long at = tail;
    if (at - head == slots.length) {
      return false;
    }
    slots[(int) at & (slots.length - 1)] = batch;
    tail = at + 1;
    return true;
  }

  @Nullable Batch poll() {
    for (long at = head; at < tail; at = head) {
      Batch batch = slots[(int) at & (slots.length - 1)];
      if (HEAD.compareAndSet(this, at, at + 1)) {
        return batch;
      }
    }
    return null;
  }
}
