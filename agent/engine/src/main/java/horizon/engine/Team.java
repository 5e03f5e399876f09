package horizon.engine;

import horizon.engine.jit.Contended;
import horizon.engine.jit.DontInline;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The threads of one run: the home thread, and workers that start as there is work for them. */
@Contended
final class Team {
  final int threads;

  /** Set before any worker starts. */
  boolean isTraced;

  final ReadyQueue[] queues;

  /** For any thread. */
  final ReadyQueue shared = new ReadyQueue();

  /** Whether all tasks go there. */
  final boolean keepsOrder;

  final Activity activity = new Activity();
  final Runner home;

  private final Claim.Ledger ledger = new Claim.Ledger();
  private final Host host;
  private final Lane.Turns turns;
  private final AtomicReferenceArray<@Nullable Runner> runners;

  /** Guarded by the dispatcher's lock. */
  private final List<Worker> workers = new ArrayList<>();

  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  Team(Host host, Lane.Turns turns, int threads, boolean keepsOrder) {
    this.keepsOrder = keepsOrder;
    this.host = host;
    this.turns = turns;
    this.threads = threads;
    queues = new ReadyQueue[threads];
    for (int i = 0; i < threads; i++) {
      queues[i] = new ReadyQueue();
    }
    runners = new AtomicReferenceArray<>(threads);
    home = join(0);
  }

  /** Gives the calling thread its runner, which so lies in memory that the thread allocated. */
  Runner join(int index) {
    Runner runner = new Runner(this, new Seat(host, turns, ledger), index);
    runners.set(index, runner);
    return runner;
  }

  /** Wakes or starts up to {@code count} threads. The caller holds the dispatcher's lock. */
  @DontInline
  void rouse(int count, Dispatcher dispatcher) {
    int wanted = count;
    for (int i = 0; i <= workers.size() && wanted > 0; i++) {
      Runner runner = runners.get(i);
      if (runner != null && runner.wake()) {
        wanted--;
      }
    }
    for (; wanted > 0 && workers.size() < threads - 1 && !closed; wanted--) {
      Worker worker = new Worker(this, dispatcher, workers.size() + 1);
      worker.start();
      workers.add(worker);
    }
  }

  /** Wakes one parked thread to look for tasks that have become safe; false if none is parked. */
  boolean wakeAny() {
    for (int i = 0; i < threads; i++) {
      Runner runner = runners.get(i);
      if (runner != null && runner.wake()) {
        return true;
      }
    }
    return false;
  }

  /** Whether some worker has yet to join. */
  boolean mayGrow() {
    return runners.get(threads - 1) == null;
  }

  void wakeHome() {
    home.wake();
  }

  /** Whether so few batches are queued that a thread will soon have none. */
  boolean isRunningLow() {
    int queued = shared.size();
    for (int i = 0; i < threads && queued < threads; i++) {
      queued += queues[i].size();
    }
    return queued < threads;
  }

  boolean hasQueued() {
    for (ReadyQueue queue : queues) {
      if (!queue.isEmpty()) {
        return true;
      }
    }
    return !shared.isEmpty();
  }

  /** The next batch that was pushed for this thread, or for any. */
  @Nullable Batch poll(int index) {
    Batch own = queues[index].poll(index == 0);
    return own != null ? own : shared.poll(false);
  }

  /** Whether another thread of the team is waiting to enter a monitor. */
  boolean anyBlocked() {
    for (Runner runner : joined()) {
      if (runner.seat.thread.getState() == Thread.State.BLOCKED) {
        return true;
      }
    }
    return false;
  }

  /** Returns a batch from any queue, or else tasks that another runner has not reached; or null. */
  @DontInline
  @Nullable Batch findWork(Runner idle) {
    Batch own = poll(idle.index);
    if (own != null) {
      return own;
    }
    for (int i = 1; i < threads; i++) {
      Batch queued = queues[(idle.index + i) % threads].poll(idle == home);
      if (queued != null) {
        return queued;
      }
    }
    for (int i = 1; i < threads; i++) {
      Runner victim = runners.get((idle.index + i) % threads);
      Batch held = victim == null ? null : victim.batch;
      // Looking at a batch slows its runner, so a batch is not looked at in vain twice.
      if (held != null && !held.staysHome && held != idle.exhausted) {
        Batch half = held.backHalf();
        if (half != null) {
          return half;
        }
        idle.exhausted = held;
      }
    }
    return null;
  }

  /** The home thread, and the one that is running the oldest task. */
  List<Thread> threadsNeededToRetire() {
    List<Thread> found = new ArrayList<>();
    for (Runner runner : joined()) {
      if (runner == home || runner.seat.lane.isRunningOldest()) {
        found.add(runner.seat.thread);
      }
    }
    return found;
  }

  long overlapped() {
    long sum = 0;
    for (Runner runner : joined()) {
      sum += runner.overlapped;
    }
    return sum;
  }

  /** The time that all threads have spent in declared events. */
  long busyNanos() {
    long sum = 0;
    for (Runner runner : joined()) {
      sum += runner.busyNanos;
    }
    return sum;
  }

  long inTurnNanos() {
    long sum = 0;
    for (Runner runner : joined()) {
      sum += runner.inTurnNanos;
    }
    return sum;
  }

  private List<Runner> joined() {
    List<Runner> joined = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      Runner runner = runners.get(i);
      if (runner != null) {
        joined.add(runner);
      }
    }
    return joined;
  }

  boolean isClosed() {
    return closed;
  }

  /** What ended the run; null while it goes on, or if it ended well. */
  @Nullable Throwable failure() {
    return failure;
  }

  /** Ends the run from any thread. The home thread will throw the first such failure. */
  synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    closed = true;
    wakeHome();
  }

  /** Lets running events end, starts no more, and returns once no worker is alive. */
  void close(Dispatcher dispatcher) {
    closed = true;
    dispatcher.lock();
    List<Worker> started = new ArrayList<>(workers);
    dispatcher.unlock();
    for (Runner runner : joined()) {
      runner.wake();
    }
    for (Worker worker : started) {
      LockSupport.unpark(worker);
    }
    boolean interrupted = false;
    for (Worker worker : started) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
