package horizon.engine.predict;

import java.io.DataInput;
import java.io.IOException;

/** Checks for reading what was learned, which comes from a file that anyone may have changed. */
final class Profiles {
  /** Far above any count that is written, and far below overflow. */
  private static final double MAX_COUNT = 1e15;

  private Profiles() {}

  static int readInt(DataInput in, int least, int most, String what) throws IOException {
    int value = in.readInt();
    require(value >= least && value <= most, what);
    return value;
  }

  /** Counts are fractions, since old samples lose weight. */
  static double readCount(DataInput in) throws IOException {
    double count = in.readDouble();
    require(count > 0 && count <= MAX_COUNT, "count");
    return count;
  }

  static void require(boolean sensible, String what) throws IOException {
    if (!sensible) {
      throw new IOException("senseless " + what);
    }
  }
}
