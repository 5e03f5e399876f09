package horizon.partition.protocol;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The announced messages from one JVM to another that the receiver's look-ahead does not count yet.
 * Announcement and look-ahead come by different routes, so either may be first: serial ids match
 * them up.
 */
final class Invalidations {
  private record Announcement(long serial, double time) {}

  /** Rising in serial and in time: one that a later, earlier-timed one outlasts is dropped. */
  private final Deque<Announcement> open = new ArrayDeque<>();

  private long counted;

  /** Notes the sender's message number {@code serial}, counted from 1. */
  void announce(long serial, double time) {
    if (serial <= counted) {
      return;
    }
    while (!open.isEmpty() && open.getLast().time() >= time) {
      open.removeLast();
    }
    open.addLast(new Announcement(serial, time));
  }

  /** Notes a look-ahead that was made with the messages up to {@code serial} in hand. */
  void countUpTo(long serial) {
    counted = serial;
    while (!open.isEmpty() && open.getFirst().serial() <= serial) {
      open.removeFirst();
    }
  }

  /** The time from which the look-ahead is void; infinite if it stands. */
  double earliest() {
    return open.isEmpty() ? Double.POSITIVE_INFINITY : open.getFirst().time();
  }
}
