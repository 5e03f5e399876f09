package horizon.engine;

import horizon.engine.jit.DontInline;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the window in step with the host's list, which is the authority, and stops the run if an
 * event has started that should not have.
 */
final class ListReader implements Host.Lookahead {
  private final Host host;
  private final Window window;
  private final int leastDepth;

  /** How many events a read takes. It starts small, since an undeclared event voids them all. */
  private int depth;

  // One read's state.
  private final List<Task> known = new ArrayList<>();
  private final List<Task> started = new ArrayList<>();
  private @Nullable IdentityHashMap<Object, Task> knownByEvent;
  private int matched;
  private int wanted;
  private @Nullable Task firstNew;
  private @Nullable Task overtaken;

  ListReader(Host host, Window window, int threads) {
    this.host = host;
    this.window = window;
    leastDepth = Math.min(4 * threads, window.capacity());
    depth = leastDepth;
  }

  /** Forgets the list, which an event that ran in order may have changed in any way. */
  void forget() {
    window.keep(0);
    depth = leastDepth;
  }

  /** Returns the task for the event that the host has just taken, and makes it the first. */
  Task takeOldest(Object event, boolean listDisturbed) {
    long now = host.now();
    int index = window.indexOfListed(event, now);
    if (index == 0 && !listDisturbed) {
      return window.get(0);
    }
    Task oldest;
    if (index < 0) {
      oldest = new Task(event, now, Long.MIN_VALUE);
      oldest.describeForWindow(host, window.speculation != null);
    } else {
      oldest = window.get(index);
    }
    boolean foreseen = index >= 0 && !host.ordersTies() && window.get(0).start == now;
    Task early = window.firstStarted(0);
    if (window.speculation != null) {
      // It may have given way to tasks that it turns out to precede.
      if (oldest.isStarted() && early != oldest) {
        window.speculation.doom(oldest);
      }
    } else if (!foreseen && early != null && (index < 0 || early != window.firstStarted(index))) {
      throw Faults.ranTooEarly(host, early, "the event list put " + oldest.name() + " before it");
    }
    if (index >= 0) {
      window.remove(index);
    }
    window.prepend(oldest);
    if (window.size() == 1) {
      window.keep(1);
    } else if (listDisturbed || !foreseen) {
      read();
    }
    return oldest;
  }

  /** Whether a read could add enough to the window to be worth its cost. */
  boolean hasRoom() {
    return window.isFenced() && 2 * window.size() <= window.capacity();
  }

  /** Looks further into the list if that is worth a read, and returns whether the window grew. */
  boolean readMore() {
    int size = window.size();
    if (!hasRoom()) {
      return false;
    }
    depth = Math.min(Math.max(depth, 4 * size), window.capacity());
    read();
    return window.size() > size;
  }

  @DontInline
  private void read() {
    for (int i = 1; i < window.size(); i++) {
      Task task = window.get(i);
      if (task.isListed()) {
        known.add(task);
      }
      if (task.isStarted()) {
        started.add(task);
      }
    }
    wanted = Math.max(depth, known.size());
    window.keep(1);
    window.fenceAt(Long.MAX_VALUE, Long.MAX_VALUE);
    if (!host.lookAhead(this)) {
      window.keep(1);
    }
    // Successors come after their parents, so this reaches their successors too.
    for (int i = 0; i < window.size(); i++) {
      if (window.get(i).successorsPlaced) {
        window.placeSuccessors(i);
      }
    }
    if (window.speculation == null) {
      checkStarted();
    } else {
      doomMisplaced(window.speculation);
    }
    known.clear();
    started.clear();
    knownByEvent = null;
    matched = 0;
    firstNew = null;
  }

  @Override
  public boolean offer(Object event, long time, long hostRank) {
    long rank = host.ordersTies() ? hostRank : 0;
    Task last = window.get(window.size() - 1);
    if (window.size() > 1 && (time < last.start || (time == last.start && rank < last.rank))) {
      // An unsorted list: where it would put a new event is anybody's guess.
      int safe = 1;
      while (safe < window.size() && window.get(safe).isStarted()) {
        safe++;
      }
      window.keep(safe);
      return false;
    }
    if (window.size() > wanted || (last.runsAlone() && matched == known.size())) {
      window.fenceAt(time, rank);
      return false;
    }
    Task task = knownTask(event, time, rank);
    if (task == null) {
      task = new Task(event, time, rank);
      task.describeForWindow(host, window.speculation != null);
      if (firstNew == null) {
        firstNew = task;
      }
    } else if (firstNew != null && task.isStarted() && overtaken == null) {
      overtaken = task;
    }
    window.append(task);
    return true;
  }

  private @Nullable Task knownTask(Object event, long time, long rank) {
    if (matched == known.size()) {
      return null;
    }
    Task task = known.get(matched);
    if (knownByEvent != null || task.event != event) {
      if (knownByEvent == null) {
        knownByEvent = new IdentityHashMap<>();
        for (Task other : known.subList(matched, known.size())) {
          knownByEvent.putIfAbsent(other.event, other);
        }
      }
      task = knownByEvent.remove(event);
    }
    if (task == null || task.start != time || (task.rank != rank && !task.isStarted())) {
      return null;
    }
    matched++;
    return task;
  }

  /** Under the guard a new event before a started one does no harm, but a changed order does. */
  private void doomMisplaced(Speculation speculation) {
    for (Task task : started) {
      if (!task.inWindow) {
        speculation.doom(task);
      }
    }
    Task previous = null;
    for (int i = 1; i < window.size(); i++) {
      Task task = window.get(i);
      if (task.isStarted() && !task.doomed) {
        if (previous != null && !previous.isOlderThan(task)) {
          speculation.doom(task);
        } else {
          previous = task;
        }
      }
    }
    overtaken = null;
  }

  private void checkStarted() {
    Task missing = null;
    for (Task task : started) {
      if (!task.inWindow) {
        // Back in the window, the engine will wait for it and discard what it did.
        window.append(task);
        missing = missing == null ? task : missing;
      }
    }
    if (overtaken != null && firstNew != null) {
      throw Faults.ranTooEarly(host, overtaken, firstNew.name() + " was put before it");
    }
    if (missing != null) {
      throw Faults.ranTooEarly(host, missing, "it was moved or taken off the event list");
    }
  }
}
