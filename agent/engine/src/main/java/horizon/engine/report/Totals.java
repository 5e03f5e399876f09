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

    /** The handlers' time under the guard that was undone. */
    long undoneNanos();

    /** The rest of it. */
    long keptNanos();
  }

  /** The counts of several runs. */
  public static final class Sum {
    public long runs;
    public long events;
    public long overlapped;
    public long speculated;
    public long undone;
    private long undoneNanos;
    private long keptNanos;

    private void add(Counts run) {
      events += run.events();
      overlapped += run.overlapped();
      speculated += run.speculated();
      undone += run.undone();
      undoneNanos += run.undoneNanos();
      keptNanos += run.keptNanos();
    }

    public double undoneShare() {
      return undoneNanos == 0 ? 0 : (double) undoneNanos / (undoneNanos + keptNanos);
    }
  }

  private final Set<Counts> going = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Sum sum = new Sum();

  public synchronized void began(Counts run) {
    going.add(run);
    sum.runs++;
  }

  public synchronized void ended(Counts run) {
    if (going.remove(run)) {
      sum.add(run);
    }
  }

  /** Counts an event that a loop of the model's own has run. */
  public synchronized void countEvent() {
    sum.events++;
  }

  /** Counts the runs that are still going as far as they have got, and no further. */
  public synchronized Sum atExit() {
    for (Counts run : going) {
      sum.add(run);
    }
    going.clear();
    return sum;
  }
}
