package horizon.lte.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.lte.radio.Carrier;
import horizon.lte.radio.ChannelQuality;
import horizon.lte.radio.Cqi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocatorTest {
  @Test
  void optimalAllocationMatchesBruteForce() {
    Random random = new Random(1);
    Allocator allocator = new OptimalAllocator(4);
    for (int trial = 0; trial < 500; trial++) {
      int usableBlocks = 1 + random.nextInt(7);
      List<Demand> demands = demands(random, random.nextInt(5), usableBlocks);
      long[] blocks = allocator.allocate(demands, random.nextInt(Carrier.BLOCKS));
      int[] quota = demands.stream().mapToInt(Demand::quota).toArray();
      assertFeasible(demands, blocks);
      for (int i = 0; i < blocks.length; i++) {
        assertThat(Long.bitCount(blocks[i])).isLessThanOrEqualTo(quota[i]);
      }
      assertThat(value(demands, blocks))
          .as("trial %d", trial)
          .isEqualTo(bruteForce(demands, quota, usableBlocks));
    }
  }

  @Test
  void optimumOfAFullCellDoesNotDependOnTheOrderOfSearch() {
    Random random = new Random(2);
    Allocator allocator = new OptimalAllocator(30);
    for (int trial = 0; trial < 100; trial++) {
      List<Demand> demands = demands(random, 30, Carrier.BLOCKS);
      long value = value(demands, allocator.allocate(demands, 0));
      Collections.shuffle(demands, random);
      assertThat(value(demands, allocator.allocate(demands, 1 + random.nextInt(54))))
          .isEqualTo(value);
    }
  }

  @Test
  void optimalAllocationMovesAHeavyTerminalAsideWhereGreedyDoesNot() {
    List<Demand> demands =
        List.of(
            new Demand(100, 1, ChannelQuality.of(15, 0)),
            new Demand(100, 2, ChannelQuality.of(15, 14)));
    assertThat(new OptimalAllocator(2).allocate(demands, 0)).containsExactly(0b01, 0b10);
    assertThat(new GreedyAllocator().allocate(demands, 0)).containsExactly(0, 0b01);
  }

  @Test
  void greedyAllocationCoversEachQueueOrRunsOutOfUsableBlocks() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      List<Demand> demands = demands(random, 8, 1 + random.nextInt(Carrier.BLOCKS));
      long[] blocks = new GreedyAllocator().allocate(demands, random.nextInt(Carrier.BLOCKS));
      assertFeasible(demands, blocks);
      long free = (1L << Carrier.BLOCKS) - 1 - Arrays.stream(blocks).sum();
      for (int i = 0; i < blocks.length; i++) {
        ChannelQuality quality = demands.get(i).quality();
        if (quality.bitsOn(free) > 0) {
          assertThat(quality.bitsOn(blocks[i]))
              .isGreaterThanOrEqualTo(demands.get(i).waitingBits());
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "733, 1", "734, 2", "927, 2", "928, 3", "100000, 3"})
  void quotaIsTheFewestBlocksThatEmptyTheQueue(int waitingBits, int quota) {
    // These blocks carry 194, 0, 733 and 20 bits.
    assertThat(new Demand(waitingBits, 1, ChannelQuality.of(7, 0, 15, 1)).quota()).isEqualTo(quota);
  }

  private static List<Demand> demands(Random random, int count, int usableBlocks) {
    List<Demand> demands = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ChannelQuality quality =
          ChannelQuality.of(random.ints(usableBlocks, 0, Cqi.MAX + 1).toArray());
      demands.add(new Demand(1 + random.nextInt(2000), 1 + random.nextInt(5), quality));
    }
    return demands;
  }

  private static void assertFeasible(List<Demand> demands, long[] blocks) {
    long taken = 0;
    for (int i = 0; i < blocks.length; i++) {
      assertThat(blocks[i] & taken).isZero();
      taken |= blocks[i];
      assertThat(members(blocks[i]).map(demands.get(i).quality()::cqi).toArray()).doesNotContain(0);
    }
  }

  private static long value(List<Demand> demands, long[] blocks) {
    return IntStream.range(0, blocks.length)
        .mapToLong(i -> members(blocks[i]).mapToLong(demands.get(i)::value).sum())
        .sum();
  }

  private static IntStream members(long blocks) {
    return IntStream.range(0, Long.SIZE).filter(block -> (blocks >>> block & 1) != 0);
  }

  private static long bruteForce(List<Demand> demands, int[] quota, int blocks) {
    if (blocks == 0) {
      return 0;
    }
    int block = blocks - 1;
    long best = bruteForce(demands, quota, block);
    for (int i = 0; i < quota.length; i++) {
      if (quota[i] > 0) {
        quota[i]--;
        best = Math.max(best, demands.get(i).value(block) + bruteForce(demands, quota, block));
        quota[i]++;
      }
    }
    return best;
  }
}
