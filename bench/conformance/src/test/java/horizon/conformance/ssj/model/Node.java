package horizon.conformance.ssj.model;

import java.util.concurrent.locks.LockSupport;

/** The unit of the hand-written models. Its state depends on the order of all that it is told. */
final class Node {
  final int index;
  int steps;
  private long state;

  Node(int index) {
    this.index = index;
    this.state = index;
  }

  /** Takes a step. Some steps sleep, so that younger events get ahead on any number of cores. */
  void step(double now) {
    absorb(now);
    if ((++steps + index) % 7 == 0) {
      LockSupport.parkNanos(300_000);
    }
  }

  void absorb(double value) {
    state = (state ^ Double.doubleToLongBits(value)) * 6364136223846793005L + 1442695040888963407L;
    state ^= state >>> 29;
  }

  /** A number in [0, 1) that changes with every step. */
  double value() {
    return (state >>> 11) * 0x1p-53;
  }

  @Override
  public String toString() {
    return "node " + index + " step " + steps + " " + Long.toHexString(state);
  }
}
