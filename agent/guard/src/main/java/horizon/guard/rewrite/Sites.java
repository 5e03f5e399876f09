package horizon.guard.rewrite;

import horizon.guard.track.Tracker;

/** Numbers one method's accesses, so that each has its own entry in a tracker's cache. */
final class Sites {
  private static final int MASK = Tracker.HOSTS_SITE - 1;

  private final int flag;
  private int next;

  Sites(int seed, boolean isHosts) {
    next = seed;
    flag = isHosts ? Tracker.HOSTS_SITE : 0;
  }

  int next() {
    return (next++ & MASK) | flag;
  }
}
