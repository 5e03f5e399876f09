package horizon.partition.net;

import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Notices a JVM that has died or fallen silent. It counts ticks rather than time, so that a pause
 * of this JVM's own is not held against the others.
 */
final class Watch {
  static final int TICK_MILLIS = 250;

  /** A JVM's last frames, which may say why it ends, can follow the end of the connection to it. */
  private static final int TICKS_AFTER_LOSS = 6;

  /**
   * A JVM that is given up.
   *
   * @param wasLost whether the connection to it ended; if not, it has been silent
   */
  record Missing(int jvm, boolean wasLost, boolean wasEverHeard) {}

  private final int patienceTicks;
  private final boolean[] needed;
  private final boolean[] everHeard;
  private final int[] silentTicks;

  /** Zero while the connection stands. */
  private final int[] lostTicks;

  Watch(int jvms, int patienceSeconds) {
    patienceTicks = patienceSeconds * (1000 / TICK_MILLIS);
    needed = new boolean[jvms];
    everHeard = new boolean[jvms];
    silentTicks = new int[jvms];
    lostTicks = new int[jvms];
  }

  /** Watches these JVMs from now on, and no others. */
  synchronized void need(Collection<Integer> jvms) {
    boolean[] before = needed.clone();
    Arrays.fill(needed, false);
    for (int jvm : jvms) {
      needed[jvm] = true;
      silentTicks[jvm] = before[jvm] ? silentTicks[jvm] : 0;
    }
  }

  synchronized void heard(int jvm) {
    everHeard[jvm] = true;
    silentTicks[jvm] = 0;
  }

  synchronized boolean hasHeard(int jvm) {
    return everHeard[jvm];
  }

  /** Frames may have been lost with the connection, so a new one does not mend it. */
  synchronized void lost(int jvm) {
    lostTicks[jvm] = Math.max(1, lostTicks[jvm]);
  }

  synchronized @Nullable Missing tick() {
    for (int jvm = 0; jvm < needed.length; jvm++) {
      if (needed[jvm]) {
        boolean wasLost = lostTicks[jvm] > 0 && lostTicks[jvm]++ >= TICKS_AFTER_LOSS;
        if (wasLost || ++silentTicks[jvm] >= patienceTicks) {
          return new Missing(jvm, wasLost, everHeard[jvm]);
        }
      }
    }
    return null;
  }
}
