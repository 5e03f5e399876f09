package horizon.engine.predict;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Decides whether an event beyond the barrier, the <em>pending</em> one, should start. */
public interface Heuristic {
  /** Takes in an event as it retires, with those that it has scheduled, and their delays. */
  void learn(Kind retired, Events successors);

  /** Hears that an event has started, whether or not it was asked about. */
  default void started(Kind event) {}

  /**
   * Whether the chance that the pending event would be undone is below the threshold.
   *
   * @param unfinished the older events that have not finished, each with the time by which it
   *     precedes the pending one
   * @param threshold above 0 and below 1
   */
  boolean admits(Kind pending, Events unfinished, double threshold);

  /** Writes all that it has learned, with kinds by their indices. */
  void write(DataOutput out) throws IOException;

  /**
   * Reads what {@link #write} wrote, into a heuristic that has learned nothing, and whose {@link
   * Kinds} are those of the writer.
   *
   * @throws IOException if that is cut short or makes no sense
   */
  void read(DataInput in) throws IOException;
}
