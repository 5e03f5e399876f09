package horizon.adapter.jist;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HeapFrontTest {
  private static Call at(long time) {
    return new Call() {
      @Override
      public long horizonTime() {
        return time;
      }

      @Override
      public Jist.Reference horizonReference() {
        return null;
      }

      @Override
      public Method horizonMethod() {
        return null;
      }

      @Override
      public Object[] horizonArguments() {
        return null;
      }
    };
  }

  private static List<Integer> slotsOffered(int wanted, long... times) {
    List<Call> heap = LongStream.of(times).mapToObj(HeapFrontTest::at).toList();
    List<Integer> slots = new ArrayList<>();
    new HeapFront()
        .offer(
            () -> heap.toArray(new Call[0]),
            times.length,
            (event, time, rank) -> slots.add(heap.indexOf(event)) && slots.size() < wanted);
    return slots;
  }

  @Test
  void tiesComeRootFirstAndLeftBeforeRight() {
    assertThat(slotsOffered(9, 1, 1, 1, 1, 2, 1, 1)).containsExactly(0, 1, 3, 2, 5, 6, 4);
  }

  @Test
  void itStopsWhenAskedAndBeforeTheEventsAtEnd() {
    assertThat(slotsOffered(2, 1, 3, 2)).containsExactly(0, 2);
    assertThat(slotsOffered(9, 1, Long.MAX_VALUE, 2)).containsExactly(0, 2);
    assertThat(slotsOffered(9)).isEmpty();
  }

  @Test
  void aLargeHeapComesWholeAndSorted() {
    var random = new Random(1);
    long[] times = new long[1000];
    for (int slot = 1; slot < times.length; slot++) {
      times[slot] = times[(slot - 1) / 2] + random.nextInt(4);
    }
    List<Integer> slots = slotsOffered(times.length, times);
    assertThat(slots).hasSize(times.length).doesNotHaveDuplicates();
    assertThat(slots.stream().map(slot -> times[slot]).toList()).isSorted();
  }
}
