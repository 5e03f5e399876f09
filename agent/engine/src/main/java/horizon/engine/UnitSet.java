package horizon.engine;

import horizon.engine.jit.DontInline;
import java.util.Arrays;

/** The units that are busy, during one pass over the window. Clearing it takes constant time. */
final class UnitSet {
  static final int FREE = -2;
  static final int BUSY = -1;
  // Open addressing. A slot holds the pass in its high half and a unit's key in its low half.
  private long[] slots = new long[64];
  private int[] notes = new int[64];
  private int pass = 1;
  private int size;
  private int latest;

  void clear() {
    size = 0;
    if (++pass == Integer.MAX_VALUE) {
      Arrays.fill(slots, 0);
      pass = 1;
    }
  }

  /** Adds one event's units, which are distinct; returns {@link #FREE} or {@link #BUSY}. */
  int addAll(int[] units) {
    int found = FREE;
    for (int unit : units) {
      found = add(unit) == FREE ? found : BUSY;
    }
    return found;
  }

  /** Adds a unit, and returns {@link #FREE}, {@link #BUSY}, or its note, which it then forgets. */
  int add(int unit) {
    if (4 * size >= slots.length) {
      grow();
    }
    latest = slotOf(unit);
    int found = FREE;
    if (isUsed(slots[latest])) {
      found = notes[latest];
    } else {
      slots[latest] = (long) pass << 32 | Integer.toUnsignedLong(unit);
      size++;
    }
    notes[latest] = BUSY;
    return found;
  }

  /** Attaches a number, zero or more, to the unit that was added last. */
  void noteLatest(int note) {
    notes[latest] = note;
  }

  boolean containsAny(int[] units) {
    for (int unit : units) {
      if (isUsed(slots[slotOf(unit)])) {
        return true;
      }
    }
    return false;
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

  @DontInline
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
