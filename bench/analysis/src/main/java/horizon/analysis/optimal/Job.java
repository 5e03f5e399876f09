package horizon.analysis.optimal;

import java.util.List;

/**
 * An event, as the scheduling problem sees it.
 *
 * @param run all jobs of an earlier run precede it
 * @param start in simulated time, like {@code completion}
 * @param cost its processing time, in whole ticks of the problem's choice
 * @param links precedences beyond those of the thesis, which follow from the simulated times
 */
public record Job(
    int run, double start, double completion, long cost, List<Integer> units, List<Link> links) {

  /** The earlier job at {@code source} ends at most {@code lead} ticks after this one begins. */
  public record Link(int source, long lead) {}

  /** Whether the two do not overlap in simulated time, so that this one must end first. */
  boolean precedes(Job later) {
    return run < later.run || completion < later.start;
  }
}
