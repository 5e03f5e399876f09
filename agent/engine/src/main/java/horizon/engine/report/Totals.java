package horizon.engine.report;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Counts over all of the JVM's runs, those still going at exit included. */
public final class Totals {
  /** A run's counts so far. They may be read from any thread, and then lag a little. */
  public interface Counts {
    long events();

    long overlapped();

    long speculated();

    long undone();
  }

  private final Set<Counts> going = Collections.newSetFromMap(new IdentityHashMap<>());
  private long runs;
  private long events;
  private long overlapped;
  private long speculated;
  private long undone;

  public synchronized void began(Counts run) {
    going.add(run);
    runs++;
  }

  public synchronized void ended(Counts run) {
    going.remove(run);
    events += run.events();
    overlapped += run.overlapped();
    speculated += run.speculated();
    undone += run.undone();
  }

  /** Counts an event that a loop of the model's own has run. */
  public synchronized void countEvent() {
    events++;
  }

  public synchronized long runs() {
    return runs;
  }

  public synchronized long events() {
    long sum = events;
    for (Counts run : going) {
      sum += run.events();
    }
    return sum;
  }

  public synchronized long overlapped() {
    long sum = overlapped;
    for (Counts run : going) {
      sum += run.overlapped();
    }
    return sum;
  }

  public synchronized long speculated() {
    long sum = speculated;
    for (Counts run : going) {
      sum += run.speculated();
    }
    return sum;
  }

  public synchronized long undone() {
    long sum = undone;
    for (Counts run : going) {
      sum += run.undone();
    }
    return sum;
  }
}
