package horizon.partition.net;

/**
 * The model's threads that could finish a run: the one that started it, and the latest to take
 * frames. Any other thread keeps a JVM alive without them, so its exit cannot be waited for.
 */
final class Drivers {
  /** Time for a thread to take the run over from one that has ended. */
  private static final int TICKS_OF_GRACE = 2000 / Watch.TICK_MILLIS;

  private volatile Thread starter = Thread.currentThread();
  private volatile Thread latest = starter;
  private int ticksWithout;

  void starts() {
    starter = Thread.currentThread();
    drives();
  }

  void drives() {
    latest = Thread.currentThread();
  }

  /** For the listener, once a tick. */
  boolean haveGone() {
    ticksWithout = starter.isAlive() || latest.isAlive() ? 0 : ticksWithout + 1;
    return ticksWithout > TICKS_OF_GRACE;
  }
}
