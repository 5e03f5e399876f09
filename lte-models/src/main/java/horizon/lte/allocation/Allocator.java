package horizon.lte.allocation;

import java.util.List;

/** Shares out one cell's resource blocks. An instance belongs to one cell. */
public interface Allocator {
  /**
   * Returns a set of blocks for each demand. The sets are disjoint, and hold only blocks that their
   * terminal has reported as usable.
   *
   * @param firstBlock where the search starts, which decides ties. Cells that all started at the
   *     same block would crowd onto it and interfere for no reason.
   */
  long[] allocate(List<Demand> demands, int firstBlock);
}
