package horizon.guard.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirectoryTest {
  private final Object thing = new Object();

  private int[] placesOf(Directory directory, int keys, Directory.Cursor cursor) {
    return IntStream.range(0, keys).map(key -> directory.placeOf(thing, key, cursor)).toArray();
  }

  @Test
  void eachKeyKeepsAPlaceOfItsOwn() {
    Directory directory = new Directory(1 << 12);
    int[] first = placesOf(directory, 3000, new Directory.Cursor());

    assertThat(first).doesNotHaveDuplicates().doesNotContain(Directory.FULL).isSorted();
    assertThat(placesOf(directory, 3000, new Directory.Cursor())).isEqualTo(first);
  }

  @Test
  void aFullOneServesAgainOnceItIsCleared() {
    Directory directory = new Directory(1 << 10);
    Directory.Cursor idle = new Directory.Cursor();
    directory.placeOf(thing, -1, idle);
    assertThat(placesOf(directory, 1 << 10, new Directory.Cursor())).endsWith(Directory.FULL);

    directory.clear();

    // The idle thread's block of places has been taken back too.
    assertThat(placesOf(directory, 100, new Directory.Cursor()))
        .doesNotContain(Directory.FULL, directory.placeOf(thing, -2, idle));
  }

  @Test
  void threadsThatRaceAgreeOnEveryPlace() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      for (int round = 0; round < 50; round++) {
        Directory directory = new Directory(1 << 15);
        CyclicBarrier start = new CyclicBarrier(2);
        Callable<int[]> racer =
            () -> {
              start.await();
              return placesOf(directory, 20_000, new Directory.Cursor());
            };
        List<Future<int[]>> found = pool.invokeAll(List.of(racer, racer));

        assertThat(found.get(0).get()).isEqualTo(found.get(1).get());
        assertThat(Arrays.stream(found.get(0).get()).distinct().count()).isEqualTo(20_000);
      }
    } finally {
      pool.shutdown();
    }
  }
}
