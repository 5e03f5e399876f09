package horizon.guard.track;

import java.util.ArrayList;
import java.util.List;

/**
 * Lets events share a random stream that each draws from before it computes. A hot claim that is
 * made inside a draw is released when the draw ends, rather than with the event, so the next event
 * may go on. If the first then draws again, the next is undone. Any method could safely count as a
 * draw; its name decides.
 */
final class Draws {
  private final List<Log.Entry> held = new ArrayList<>();

  /** How many draws the event is inside. One that throws is never left, which only keeps claims. */
  int depth;

  void forget() {
    depth = 0;
    held.clear();
  }

  void hold(Log.Entry entry) {
    held.add(entry);
  }

  boolean holdsAny() {
    return !held.isEmpty();
  }

  void release() {
    for (int i = 0; i < held.size(); i++) {
      held.get(i).won = Log.UNUSED;
      held.get(i).released = true;
    }
    held.clear();
  }
}
