package horizon.engine;

import horizon.engine.jit.Contended;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * The batches pushed to one thread, as a linked list. The holder of the dispatcher's lock appends;
 * any thread takes. The head is the batch that was taken last.
 */
@Contended
final class ReadyQueue {
  private static final AtomicReferenceFieldUpdater<ReadyQueue, Batch> HEAD =
      AtomicReferenceFieldUpdater.newUpdater(ReadyQueue.class, Batch.class, "head");

  private Batch tail = new Batch();
  private volatile Batch head = tail;

  /** The number of the tail less that of the head. It may be out of date at once. */
  int size() {
    return tail.number - head.number;
  }

  /** The id of the task that would be taken next; zero if there is none. */
  int firstId() {
    Batch next = head.next;
    return next == null || next.tasks.length == 0 ? 0 : next.tasks[0].id;
  }

  boolean isEmpty() {
    return head.next == null;
  }

  void push(Batch batch) {
    Batch last = tail;
    batch.number = last.number + 1;
    tail = batch;
    last.next = batch;
  }

  /** Takes the first batch; a worker leaves one that {@link Batch#staysHome}. */
  @Nullable Batch poll(boolean atHome) {
    while (true) {
      Batch taken = head;
      Batch next = taken.next;
      if (next == null || (next.staysHome && !atHome && next != taken)) {
        return null;
      }
      if (HEAD.compareAndSet(this, taken, next)) {
        // A dead batch in the old generation would keep all later ones alive.
        taken.next = taken;
        return next;
      }
    }
  }
}
