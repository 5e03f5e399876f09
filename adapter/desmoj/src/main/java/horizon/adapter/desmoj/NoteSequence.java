package horizon.adapter.desmoj;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the tree behind DESMO-J's default event list, which asks for about forty notes by
 * index to insert one. Here those are neighbours in short arrays. DESMO-J's own code still chooses
 * every index, so the order is stock's.
 */
public final class NoteSequence extends AbstractList<Object> {
  private static final int CHUNK = 128;

  private @Nullable Object[][] chunks = {new Object[CHUNK]};

  /** For each chunk, the index after its last element. Only a sole chunk is ever empty. */
  private int[] ends = new int[1];

  private int count = 1;

  /** The chunk that was used last. */
  private int latest;

  @Override
  public int size() {
    return ends[count - 1];
  }

  @Override
  public Object get(int index) {
    int chunk = chunkOf(Objects.checkIndex(index, size()));
    return Objects.requireNonNull(chunks[chunk][index - startOf(chunk)]);
  }

  @Override
  public void add(int index, Object note) {
    int chunk = Objects.checkIndex(index, size() + 1) == size() ? count - 1 : chunkOf(index);
    if (ends[chunk] - startOf(chunk) == CHUNK) {
      split(chunk);
      chunk += index > ends[chunk] ? 1 : 0;
    }
    int at = index - startOf(chunk);
    System.arraycopy(chunks[chunk], at, chunks[chunk], at + 1, ends[chunk] - index);
    chunks[chunk][at] = note;
    shiftEnds(chunk, 1);
  }

  @Override
  public Object remove(int index) {
    Object removed = get(index);
    int chunk = latest;
    int at = index - startOf(chunk);
    int after = ends[chunk] - index - 1;
    System.arraycopy(chunks[chunk], at + 1, chunks[chunk], at, after);
    chunks[chunk][at + after] = null;
    shiftEnds(chunk, -1);
    if (at + after == 0 && count > 1) {
      count--;
      System.arraycopy(chunks, chunk + 1, chunks, chunk, count - chunk);
      System.arraycopy(ends, chunk + 1, ends, chunk, count - chunk);
      latest = 0;
    }
    return removed;
  }

  /** As in the tree, it is the argument whose {@code equals} is asked. */
  @Override
  public int indexOf(@Nullable Object note) {
    for (int index = 0; index < size(); index++) {
      if (note != null && note.equals(get(index))) {
        return index;
      }
    }
    return -1;
  }

  @Override
  public boolean contains(@Nullable Object note) {
    return indexOf(note) >= 0;
  }

  private int startOf(int chunk) {
    return chunk == 0 ? 0 : ends[chunk - 1];
  }

  private int chunkOf(int index) {
    if (index >= ends[latest] || index < startOf(latest)) {
      int found = Arrays.binarySearch(ends, 0, count, index);
      latest = found >= 0 ? found + 1 : -found - 1;
    }
    return latest;
  }

  private void shiftEnds(int from, int by) {
    modCount++;
    for (int chunk = from; chunk < count; chunk++) {
      ends[chunk] += by;
    }
  }

  private void split(int chunk) {
    if (count == chunks.length) {
      chunks = Arrays.copyOf(chunks, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    System.arraycopy(chunks, chunk, chunks, chunk + 1, count - chunk);
    System.arraycopy(ends, chunk, ends, chunk + 1, count - chunk);
    count++;
    @Nullable Object[] full = chunks[chunk];
    chunks[chunk + 1] = Arrays.copyOfRange(full, CHUNK / 2, CHUNK + CHUNK / 2);
    Arrays.fill(full, CHUNK / 2, CHUNK, null);
    ends[chunk] -= CHUNK / 2;
  }
}
