package horizon.engine;

import java.util.Arrays;

/** The units that are busy, during one pass over the window. Clearing it takes constant time. */
final class UnitSet {
  // Open addressing. A slot holds the pass in its high half and a unit's key in its low half.
  private long[] slots = new long[64];
  private int pass = 1;
  private int size;

  void clear() {
    size = 0;
    if (++pass == Integer.MAX_VALUE) {
      Arrays.fill(slots, 0);
      pass = 1;
    }
  }

  /** Adds one event's units, which are distinct, and returns whether all of them were free. */
  boolean addAll(int[] units) {
    boolean free = true;
    for (int unit : units) {
      free &= add(unit);
    }
    return free;
  }

  boolean containsAny(int[] units) {
    for (int unit : units) {
      if (isUsed(slots[slotOf(unit)])) {
        return true;
      }
    }
    return false;
  }

  private boolean add(int unit) {
    int slot = slotOf(unit);
    if (isUsed(slots[slot])) {
      return false;
    }
    slots[slot] = (long) pass << 32 | Integer.toUnsignedLong(unit);
    if (++size * 4 > slots.length) {
      grow();
    }
    return true;
  }

  private int slotOf(int unit) {
    int mask = slots.length - 1;
    int slot = (unit * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (isUsed(slots[slot]) && (int) slots[slot] != unit) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean isUsed(long slot) {
    return (int) (slot >>> 32) == pass;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long slot : old) {
      if (isUsed(slot)) {
        slots[slotOf((int) slot)] = slot;
      }
    }
  }
}
