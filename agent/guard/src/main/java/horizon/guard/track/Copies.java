package horizon.guard.track;

import horizon.engine.Task;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Saves one thread's arrays of numbers in memory that it uses again. New memory is in no cache, and
 * would take longer to fill than a handler takes to go through the array.
 */
final class Copies {
  private static final int CHUNK_LENGTH = 4096;
  private static final int MOST_CHUNKS = 256;

  private final Shelf doubles = new Shelf(double.class);
  private final Shelf longs = new Shelf(long.class);
  private final Shelf ints = new Shelf(int.class);
  private final Shelf floats = new Shelf(float.class);

  private static final class Chunk {
    final Object store;
    int used;

    /** The latest id among the tasks that have saved here. */
    int latestId;

    Chunk(Object store) {
      this.store = store;
    }
  }

  private static final class Shelf {
    private final Class<?> element;

    /** The last is being filled. */
    private final Deque<Chunk> chunks = new ArrayDeque<>();

    Shelf(Class<?> element) {
      this.element = element;
    }

    Saved save(Object array, int length, Task task) {
      Chunk chunk = chunks.peekLast();
      if (chunk == null || chunk.used + length > CHUNK_LENGTH) {
        chunk = empty(task);
      }
      if (chunk.used == 0 || task.wasAdmittedAfter(chunk.latestId)) {
        chunk.latestId = task.id();
      }
      chunk.used += length;
      return Saved.arrayIn(chunk.store, chunk.used - length, array, length);
    }

    private Chunk empty(Task task) {
      Chunk chunk = chunks.peekFirst();
      if (chunk != null && task.outlives(chunk.latestId)) {
        chunks.removeFirst().used = 0;
      } else {
        if (chunks.size() == MOST_CHUNKS) {
          chunks.removeFirst();
        }
        chunk = new Chunk(Array.newInstance(element, CHUNK_LENGTH));
      }
      chunks.addLast(chunk);
      return chunk;
    }
  }

  Saved of(Object array, int length, Task task) {
    Shelf shelf =
        array instanceof double[]
            ? doubles
            : array instanceof long[]
                ? longs
                : array instanceof int[] ? ints : array instanceof float[] ? floats : null;
    return shelf == null || length > CHUNK_LENGTH
        ? Saved.array(array, 0, length)
        : shelf.save(array, length, task);
  }
}
