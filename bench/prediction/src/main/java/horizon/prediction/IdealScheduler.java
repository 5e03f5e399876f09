package horizon.prediction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * A parallel scheduler that asks a heuristic, but acts on the true answer, so that all heuristics
 * get the same requests.
 *
 * <p>It starts the first event of its list for as long as that is safe and a thread is free. Else
 * it waits for one event to finish, and looks again. Events take equally long, so they finish in
 * the order of starting. They have no durations, so any older running event is a barrier.
 */
final class IdealScheduler {
  private final int threads;
  private final Set<Event> unfinished;
  private final Map<Integer, Queue<Event>> unstartedByUnit = new HashMap<>();
  private final Queue<Event> future = new PriorityQueue<>();
  private final Queue<Event> running = new ArrayDeque<>();
  private final List<Call> calls = new ArrayList<>();

  private IdealScheduler(List<Event> run, int threads) {
    this.threads = threads;
    unfinished = new HashSet<>(run);
    Set<Event> caused = new HashSet<>();
    for (Event event : run) {
      unstartedOn(event).add(event);
      if (!caused.remove(event)) {
        future.add(event);
      }
      caused.addAll(event.successors);
    }
  }

  /** The calls made during a stretch of a sequential run. */
  static List<Call> calls(List<Event> run, int threads) {
    var scheduler = new IdealScheduler(run, threads);
    while (!scheduler.unfinished.isEmpty()) {
      if (!scheduler.startNext()) {
        scheduler.finishNext();
      }
    }
    return scheduler.calls;
  }

  private boolean startNext() {
    Event pending = future.peek();
    if (pending == null || running.size() == threads || isUnitBusy(pending)) {
      return false;
    }
    Queue<Event> onUnit = unstartedOn(pending);
    boolean safe = pending.equals(onUnit.element());
    List<Event> older = running.stream().filter(event -> event.compareTo(pending) < 0).toList();
    if (!older.isEmpty()) {
      calls.add(new Call.Request(pending, older, safe));
    }
    if (safe) {
      onUnit.remove();
      running.add(future.remove());
      calls.add(new Call.Started(pending.kind));
    }
    return safe;
  }

  private void finishNext() {
    Event event = running.remove();
    unfinished.remove(event);
    // Successors that are not listed lie beyond the end of the stretch.
    event.successors.stream().filter(unfinished::contains).forEach(future::add);
  }

  private boolean isUnitBusy(Event pending) {
    return running.stream().anyMatch(event -> event.kind.unit() == pending.kind.unit());
  }

  private Queue<Event> unstartedOn(Event event) {
    return unstartedByUnit.computeIfAbsent(event.kind.unit(), unit -> new ArrayDeque<>());
  }
}
