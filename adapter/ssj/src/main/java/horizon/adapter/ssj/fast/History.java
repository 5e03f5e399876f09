package horizon.adapter.ssj.fast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The operations on a {@link ShortList}, from which the shape of SSJ's tree can be worked out if it
 * ever matters.
 *
 * <p>Old ones can be dropped without being replayed. At a moment when the list was nearly empty,
 * the tree had one of a few shapes. The next operations soon turn all of those into the same one,
 * which must therefore be the tree's.
 */
final class History {
  static final int ADD = 0;
  static final int REMOVE = 1 << 6;
  static final int ADD_FIRST = 2 << 6;

  private static final int RANK_BITS = REMOVE - 1;
  private static final int FIRST_CAPACITY = 1 << 8;
  private static final int LEAST_DROPPED = 1 << 13;

  /** Eight nodes have 1,430 shapes. */
  private static final int MOST_NODES_TRIED = 8;

  /** Trying the shapes may take one step for so many operations that it drops. */
  private static final int DROPPED_PER_STEP = 8;

  /** This part of the operations, the latest, is kept for the shapes to become one in. */
  private static final int RESERVE = 8;

  private final int limit;

  /** The shape before the first operation that is kept. */
  private Shape base;

  private byte[] operations = new byte[FIRST_CAPACITY];
  private int length;

  // The latest moment with the fewest nodes, since operations were last dropped.
  private int fewest = Integer.MAX_VALUE;
  private int fewestAt;

  /** It keeps at most {@code limit} operations. */
  History(Shape base, int limit) {
    this.base = base;
    this.limit = limit;
  }

  int length() {
    return length;
  }

  /** Whether it can take another addition, and the removal of every node after that. */
  boolean hasRoom() {
    return length + Shape.MOST_NODES + 1 < operations.length || makeRoom();
  }

  void note(int operation, int rank) {
    operations[length++] = (byte) (operation | rank);
  }

  /** Follows the note of a removal. */
  void shrankTo(int size) {
    if (size <= fewest && length < limit - limit / RESERVE) {
      fewest = size;
      fewestAt = length;
    }
  }

  /** Ends its use. */
  Shape replay() {
    if (fewest <= 1) {
      dropOld();
    }
    for (int index = 0; index < length; index++) {
      apply(operations[index], base);
    }
    return base;
  }

  private boolean makeRoom() {
    if (operations.length >= (fewest <= 1 ? LEAST_DROPPED : limit)) {
      dropOld();
    }
    if (length > operations.length / 2 && operations.length < limit) {
      operations = Arrays.copyOf(operations, 2 * operations.length);
    }
    return length + Shape.MOST_NODES + 1 < operations.length;
  }

  private void dropOld() {
    int size = fewest;
    fewest = Integer.MAX_VALUE;
    if (size > MOST_NODES_TRIED) {
      return;
    }
    List<Shape> possible = Shape.all(size);
    int index = fewestAt;
    for (int steps = fewestAt / DROPPED_PER_STEP; possible.size() > 1; index++) {
      steps -= possible.size();
      if (steps < 0 || index == length) {
        return;
      }
      possible = after(operations[index], possible);
    }
    base = possible.get(0);
    length -= index;
    System.arraycopy(operations, index, operations, 0, length);
  }

  private static List<Shape> after(byte operation, List<Shape> shapes) {
    Map<String, Shape> distinct = new HashMap<>();
    for (Shape shape : shapes) {
      apply(operation, shape);
      distinct.put(shape.signature(), shape);
    }
    return List.copyOf(distinct.values());
  }

  private static void apply(byte operation, Shape shape) {
    int rank = operation & RANK_BITS;
    switch (Byte.toUnsignedInt(operation) - rank) {
      case ADD -> shape.add(rank);
      case REMOVE -> shape.remove(rank);
      default -> shape.addFirst();
    }
  }
}
