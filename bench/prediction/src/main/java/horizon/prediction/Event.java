package horizon.prediction;

import horizon.engine.predict.Kind;
import java.util.ArrayList;
import java.util.List;

/** An event of a sequential run. Its natural order is that of the run. */
final class Event implements Comparable<Event> {
  final Kind kind;
  final long time;
  final List<Event> successors = new ArrayList<>(2);

  /** Breaks ties: it counts the events scheduled before this one. */
  private final long serial;

  Event(Kind kind, long time, long serial) {
    this.kind = kind;
    this.time = time;
    this.serial = serial;
  }

  @Override
  public int compareTo(Event other) {
    return time != other.time ? Long.compare(time, other.time) : Long.compare(serial, other.serial);
  }
}
