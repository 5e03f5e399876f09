package horizon.partition.net;

import horizon.partition.protocol.Network.Frame;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Passes frames from the listener's thread to the model's, each after a fixed delay. The one thread
 * that takes publishes itself before it looks again and parks, so no wake-up is lost.
 */
final class Mailbox {
  private record Arrival(Frame frame, long dueAt) {}

  private final long delayNanos;
  private final Queue<Arrival> arrivals = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Thread waiter;

  Mailbox(long delayNanos) {
    this.delayNanos = delayNanos;
  }

  void add(Frame frame) {
    arrivals.add(new Arrival(frame, System.nanoTime() + delayNanos));
    LockSupport.unpark(waiter);
  }

  @Nullable Frame poll() {
    Arrival first = arrivals.peek();
    return first == null || first.dueAt() - System.nanoTime() > 0
        ? null
        : arrivals.remove().frame();
  }

  /** Waits for a frame. An interrupt is kept for the model. */
  Frame take() {
    boolean interrupted = false;
    Frame frame = poll();
    while (frame == null) {
      interrupted |= Thread.interrupted();
      Arrival first = arrivals.peek();
      if (first != null) {
        LockSupport.parkNanos(this, first.dueAt() - System.nanoTime());
      } else {
        waiter = Thread.currentThread();
        if (arrivals.isEmpty()) {
          LockSupport.park(this);
        }
        waiter = null;
      }
      frame = poll();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return frame;
  }
}
