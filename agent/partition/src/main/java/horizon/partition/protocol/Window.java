package horizon.partition.protocol;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * What a JVM has learned so far in one {@link GlobalBarrier}. Hearing a thing twice does no harm.
 */
final class Window {
  private record Route(int from, int to) {}

  /** The count of messages so far, on each route that has had one since the last barrier. */
  private final Map<Route, Long> sent = new HashMap<>();

  private double end = Double.POSITIVE_INFINITY;
  private int limitedBy;

  double end() {
    return end;
  }

  int limitedBy() {
    return limitedBy;
  }

  void endBy(double time, int jvm) {
    if (time < end) {
      end = time;
      limitedBy = jvm;
    }
  }

  void noteSent(int from, int to, long count) {
    sent.merge(new Route(from, to), count, Math::max);
  }

  /** Whether {@code jvm} has all that it was sent, given its counts by sender. */
  boolean hasAllFor(int jvm, long[] received) {
    for (Map.Entry<Route, Long> route : sent.entrySet()) {
      if (route.getKey().to() == jvm && received[route.getKey().from()] < route.getValue()) {
        return false;
      }
    }
    return true;
  }

  void writeTo(FrameWriter frame) {
    frame.putDouble(end).putInt(limitedBy).putInt(sent.size());
    sent.forEach((route, count) -> frame.putInt(route.from()).putInt(route.to()).putLong(count));
  }

  void mergeFrom(ByteBuffer frame) {
    endBy(frame.getDouble(), frame.getInt());
    for (int routes = frame.getInt(); routes > 0; routes--) {
      noteSent(frame.getInt(), frame.getInt(), frame.getLong());
    }
  }
}
