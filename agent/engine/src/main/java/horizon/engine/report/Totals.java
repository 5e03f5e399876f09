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
  }

  private final Set<Counts> going = Collections.newSetFromMap(new IdentityHashMap<>());
  private long runs;
  private long events;
  private long overlapped;

  public synchronized void began(Counts run) {
    going.add(run);
    runs++;
  }

  public synchronized void ended(Counts run) {
    going.remove(run);
    events += run.events();
    overlapped += run.overlapped();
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
}
