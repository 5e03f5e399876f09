package horizon.guard.track;

import horizon.engine.Effect;
import horizon.engine.Lane;
import horizon.engine.Task;
import horizon.engine.jit.DontInline;

/**
 * The fields that events add to but hardly look at, such as a model's statistics. An addition needs
 * no claim: it is recorded, and done when its event retires, so even a floating-point sum is
 * stock's. Any other use waits for its event's turn, and if that happens often the field is claimed
 * like the rest.
 */
final class Sums {
  /** An event that waits outweighs this many additions. */
  private static final int WEIGHT_OF_A_WAIT = 16;

  private static final int MOST_DOUBT = 2 * WEIGHT_OF_A_WAIT;
  private static final int MOST_CREDIT = 1024;

  /** By {@link Members} id. It changes only while one event runs, and none is left to undo. */
  private final boolean[] isSum = new boolean[Members.MOST];

  /** Only the event that has its turn uses these. */
  private final short[] doubts = new short[Members.MOST];

  boolean has(int id) {
    return isSum[id];
  }

  void set(int id, boolean sum) {
    isSum[id] = sum;
  }

  /**
   * Hears that an event has waited to use a sum, and returns whether that has happened too often.
   */
  boolean waitedFor(int id) {
    doubts[id] = (short) (doubts[id] + WEIGHT_OF_A_WAIT);
    return doubts[id] > MOST_DOUBT;
  }

  /** The amount is a primitive's bits. */
  @DontInline
  void defer(Lane lane, Object target, int id, char type, long amount) {
    lane.defer(
        new Effect() {
          @Override
          protected void replay(Lane replaying, Task task) {
            Additions.add(target, id, type, amount);
            if (doubts[id] > -MOST_CREDIT) {
              doubts[id]--;
            }
          }
        });
  }
}
