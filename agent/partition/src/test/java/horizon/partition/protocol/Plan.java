package horizon.partition.protocol;

import horizon.api.internal.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A generated model's shape.
 *
 * @param ticks whether its host rounds times
 * @param keepsCrossingTime false for a model that lies about it
 */
record Plan(
    long seed,
    int count,
    double end,
    double crossingTime,
    List<Layout.Link> links,
    boolean ticks,
    boolean keepsCrossingTime) {
  enum Shape {
    FULLY_CONNECTED,
    LINE,
    RING,
    GRID,
    GROUPS
  }

  static Plan of(long seed, Shape shape, int count) {
    Random random = new Random(seed * 7919);
    List<Layout.Link> links = new ArrayList<>();
    boolean hasDelays = random.nextBoolean();
    for (int[] group : groupsOf(shape, count, random)) {
      links.add(Layout.Link.of(hasDelays ? 1 + random.nextInt(3) : 0, group));
    }
    boolean needsCrossing = !hasDelays && shape != Shape.FULLY_CONNECTED;
    double crossing = needsCrossing || random.nextBoolean() ? 2 + random.nextInt(20) : 0;
    return new Plan(seed, count, 100, crossing, links, random.nextInt(3) == 0, true);
  }

  private static List<int[]> groupsOf(Shape shape, int count, Random random) {
    int width = (int) Math.ceil(Math.sqrt(count));
    return switch (shape) {
      case FULLY_CONNECTED -> List.of(IntStream.range(0, count).toArray());
      case LINE -> IntStream.range(1, count).mapToObj(i -> new int[] {i - 1, i}).toList();
      case RING -> IntStream.range(0, count).mapToObj(i -> new int[] {i, (i + 1) % count}).toList();
      case GRID ->
          IntStream.range(0, count - 1)
              .filter(i -> i % width < width - 1)
              .mapToObj(
                  i ->
                      IntStream.of(i, i + 1, i + width, i + width + 1)
                          .filter(j -> j < count)
                          .toArray())
              .toList();
      case GROUPS ->
          IntStream.range(0, count)
              .mapToObj(
                  i -> random.ints(0, count).distinct().limit(Math.min(count, 2 + i % 2)).toArray())
              .toList();
    };
  }

  Layout layout() {
    return new Layout(count, end, crossingTime, links);
  }

  /** Any assignment of the partitions to so many JVMs. */
  Grouping groupedInto(int jvms) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    Grouping even = Grouping.even(count, jvms);
    return new Grouping(
        IntStream.range(0, jvms)
            .mapToObj(jvm -> even.members(jvm).stream().map(order::get).toList())
            .toList());
  }

  Plan lyingAbout(double claimedCrossingTime) {
    return new Plan(seed, count, end, claimedCrossingTime, links, ticks, false);
  }
}
