package horizon.adapter.desmoj;

import horizon.engine.Slots;
import java.util.AbstractList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the tree behind DESMO-J's default event list. It finds a note's place by time
 * wherever every search must give the same one. Elsewhere DESMO-J's own search asks it for notes by
 * index, so the order is stock's, quirks and all.
 */
public final class NoteSequence extends AbstractList<Object> {
  private final Slots<Note> notes = new Slots<>();
  private final TimeOrder order = new TimeOrder();

  /** DESMO-J's search can misplace a note, and its rescheduling can change a listed one. */
  private boolean isSorted = true;

  /** The changes until it pays to look whether it is sorted again. */
  private int changesUntilCheck;

  /** The notes with a priority below zero, and a time before which there is none. */
  private int lowNotes;

  private long lowFrom = Long.MAX_VALUE;

  @Override
  public int size() {
    return order.size();
  }

  @Override
  public Object get(int index) {
    return notes.get(order.get(Objects.checkIndex(index, size())));
  }

  /**
   * Adds a note unless its place depends on the path of DESMO-J's search. That is so only among
   * simultaneous notes, and only if one of them, or the note before them, has a lower priority.
   */
  public boolean place(Note note) {
    if (!isSorted || !isPlain(note)) {
      return false;
    }
    long time = note.start();
    int slot = notes.put(note);
    if (!order.addByTime(time, slot, note.horizonPriority() == 0 && time < lowFrom)) {
      notes.take(slot);
      return false;
    }
    enlist(note);
    return true;
  }

  @Override
  public void add(int index, Object added) {
    Objects.checkIndex(index, size() + 1);
    Note note = (Note) added;
    long time = note.start();
    if ((index > 0 && order.timeAt(index - 1) > time)
        || (index < size() && order.timeAt(index) < time)) {
      lostOrder();
    }
    order.add(index, time, notes.put(note));
    enlist(note);
    if (!isSorted && --changesUntilCheck < 0) {
      check();
    }
  }

  @Override
  public Object remove(int index) {
    Note note = notes.take(order.remove(Objects.checkIndex(index, size())));
    modCount++;
    note.listings--;
    if (note.horizonPriority() < 0 && --lowNotes == 0) {
      lowFrom = Long.MAX_VALUE;
    }
    return note;
  }

  /**
   * As in the tree, it is the argument whose {@code equals} is asked. That compares times first.
   */
  @Override
  public int indexOf(@Nullable Object wanted) {
    if (!(wanted instanceof Note note)) {
      return -1;
    }
    boolean byTime = isSorted && isPlain(note);
    long time = note.start();
    for (int index = byTime ? order.firstFrom(time) : 0;
        index < size() && (!byTime || order.timeAt(index) == time);
        index++) {
      if (note.equals(get(index))) {
        return index;
      }
    }
    return -1;
  }

  @Override
  public boolean contains(@Nullable Object note) {
    return indexOf(note) >= 0;
  }

  /** Precedes a change to a note's time or priority. */
  public static void changing(Note note) {
    if (note.listings > 0) {
      Objects.requireNonNull(note.sequence).lostOrder();
    }
  }

  /** A subclass may have its own idea of time or equality. */
  static boolean isPlain(Note note) {
    return note.getClass().getSuperclass() == Note.class;
  }

  @SuppressWarnings("ReferenceEquality")
  private void enlist(Note note) {
    modCount++;
    // An experiment that switches lists drops the old one with its notes still in it.
    if (note.sequence != this) {
      note.sequence = this;
      note.listings = 0;
    }
    note.listings++;
    countIfLow(note);
    if (!isPlain(note)) {
      lostOrder();
    }
  }

  private void countIfLow(Note note) {
    if (note.horizonPriority() < 0) {
      lowNotes++;
      lowFrom = Math.min(lowFrom, note.start());
    }
  }

  private void lostOrder() {
    if (isSorted) {
      isSorted = false;
      changesUntilCheck = size();
    }
  }

  private void check() {
    isSorted = true;
    lowNotes = 0;
    lowFrom = Long.MAX_VALUE;
    for (int index = 0; index < size(); index++) {
      Note note = notes.get(order.get(index));
      order.setTime(index, note.start());
      countIfLow(note);
      if (!isPlain(note) || (index > 0 && order.timeAt(index - 1) > note.start())) {
        lostOrder();
      }
    }
  }
}
