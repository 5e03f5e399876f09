package horizon.lte.allocation;

import java.util.Arrays;

/**
 * Gives each row to one column, with no column above its quota, for the greatest total value.
 *
 * <p>This is a min-cost flow by successive shortest paths: the Hungarian method with capacities.
 * Rows join one at a time. Columns have prices such that every placed row is in a column where its
 * value less the price is greatest, and a column with room costs nothing. Those are the conditions
 * for an optimum, and they keep path lengths non-negative for Dijkstra's algorithm.
 */
final class TransportationSolver {
  private static final int UNPLACED = -1;

  private final int[] columnOfRow;
  private final int[] room;
  private final long[] price;

  // The search for one row: the least loss at which each column can take one more row, and which.
  private final long[] loss;
  private final int[] enteringRow;
  private final boolean[] settled;

  TransportationSolver(int rows, int maxColumns) {
    columnOfRow = new int[rows];
    room = new int[maxColumns];
    price = new long[maxColumns];
    loss = new long[maxColumns];
    enteringRow = new int[maxColumns];
    settled = new boolean[maxColumns];
  }

  /** Solves for the first {@code columns} columns, whose quotas must have room for all rows. */
  void maximise(long[][] value, int[] quota, int columns) {
    Arrays.fill(columnOfRow, UNPLACED);
    Arrays.fill(price, 0, columns, 0);
    System.arraycopy(quota, 0, room, 0, columns);
    for (int row = 0; row < columnOfRow.length; row++) {
      int end = findCheapestRoom(value, row, columns);
      raisePrices(loss[end], columns);
      shiftRowsTowards(end);
    }
  }

  int columnOf(int row) {
    return columnOfRow[row];
  }

  private int findCheapestRoom(long[][] value, int newRow, int columns) {
    Arrays.fill(loss, 0, columns, Long.MAX_VALUE);
    Arrays.fill(settled, 0, columns, false);
    relax(newRow, value[newRow], 0, columns);
    while (true) {
      int column = nearestUnsettled(columns);
      if (room[column] > 0) {
        return column;
      }
      settled[column] = true;
      for (int row = 0; row < newRow; row++) {
        if (columnOfRow[row] == column) {
          relax(row, value[row], loss[column] + value[row][column] - price[column], columns);
        }
      }
    }
  }

  /** Tries the row in every column. No settled column improves, as no length is negative. */
  private void relax(int row, long[] rowValue, long lossOnLeaving, int columns) {
    for (int column = 0; column < columns; column++) {
      long candidate = lossOnLeaving + price[column] - rowValue[column];
      if (candidate < loss[column]) {
        loss[column] = candidate;
        enteringRow[column] = row;
      }
    }
  }

  private int nearestUnsettled(int columns) {
    int nearest = -1;
    long least = Long.MAX_VALUE;
    for (int column = 0; column < columns; column++) {
      if (loss[column] < least && !settled[column]) {
        least = loss[column];
        nearest = column;
      }
    }
    return nearest;
  }

  private void raisePrices(long pathLoss, int columns) {
    for (int column = 0; column < columns; column++) {
      if (settled[column]) {
        price[column] += pathLoss - loss[column];
      }
    }
  }

  private void shiftRowsTowards(int end) {
    room[end]--;
    for (int column = end; column != UNPLACED; ) {
      int row = enteringRow[column];
      int vacated = columnOfRow[row];
      columnOfRow[row] = column;
      column = vacated;
    }
  }
}
