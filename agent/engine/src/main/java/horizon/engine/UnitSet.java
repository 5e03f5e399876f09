package horizon.engine;

import java.util.Arrays;

/** The units that are busy, during one pass over the window. Clearing it takes constant time. */
final class UnitSet {
  // Open addressing. A slot holds the pass in its high half and a unit's key in its low half.
  private long[] slots = new long[64];
  private int[] notes = new int[64];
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

  /** Attaches a number to a unit that is in the set, until the unit is next added. */
  void note(int unit, int note) {
    notes[slotOf(unit)] = note;
  }

  /** The unit's note; -1 if it has none, or is not in the set. */
  int noteOf(int unit) {
    int slot = slotOf(unit);
    return isUsed(slots[slot]) ? notes[slot] : -1;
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
    notes[slot] = -1;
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
    long[] oldSlots = slots;
    int[] oldNotes = notes;
    slots = new long[2 * oldSlots.length];
    notes = new int[slots.length];
    for (int i = 0; i < oldSlots.length; i++) {
      if (isUsed(oldSlots[i])) {
        int slot = slotOf((int) oldSlots[i]);
        slots[slot] = oldSlots[i];
        notes[slot] = oldNotes[i];
      }
    }
  }
}
