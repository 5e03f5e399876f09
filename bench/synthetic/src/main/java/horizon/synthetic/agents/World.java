package horizon.synthetic.agents;

import horizon.api.Partition;
import horizon.api.PartitionHost;
import horizon.api.Partitions;
import horizon.synthetic.Parameters;
import horizon.synthetic.Work;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The workload {@code agents}: its parameters, its links, and this JVM's areas. */
public final class World {
  private static final int MOST_AGENTS = 10_000;
  private static final int MOST_AREAS_ACROSS = 32;
  private static final int MOST_SECONDS = 1_000_000;

  private final Grid grid;
  private final int agents;
  private final long end;
  private final long seed;
  private final Partitions partitions;
  private final Map<Integer, Area> areas = new TreeMap<>();

  public World(Parameters parameters, PartitionHost host, Area.Agenda agenda) {
    parameters.allowOnly("agents", "columns", "rows", "seconds", "cost", "seed");
    grid =
        new Grid(
            (int) parameters.integer("columns", 3, 1, MOST_AREAS_ACROSS),
            (int) parameters.integer("rows", 3, 1, MOST_AREAS_ACROSS));
    agents = (int) parameters.integer("agents", 90, 1, MOST_AGENTS);
    end = parameters.integer("seconds", 300, 1, MOST_SECONDS) * 1_000_000;
    Work intelligence = Work.ofSeconds(parameters.seconds("cost", 20e-6));
    seed = parameters.integer("seed", 1, 0, Long.MAX_VALUE);
    partitions = new Partitions(grid.areas(), (double) end, host);
    linkAreasAroundEachCorner();
    partitions.crossingTime((double) Grid.CROSSING_TIME);
    for (Partition partition : partitions.local()) {
      Area area = new Area(partition, grid, intelligence, end, agenda);
      partition.onMessage((from, agent) -> area.welcome(Agent.from(agent), (long) host.now()));
      areas.put(partition.number(), area);
    }
  }

  /** This JVM's areas, by number. */
  public List<Area> areas() {
    return List.copyOf(areas.values());
  }

  /** The four areas at a corner are fully connected. In a single row or column there are two. */
  private void linkAreasAroundEachCorner() {
    for (int row = 0; row < Math.max(1, grid.rows() - 1); row++) {
      for (int column = 0; column < Math.max(1, grid.columns() - 1); column++) {
        IntStream.Builder group = IntStream.builder();
        for (int y = row; y < Math.min(row + 2, grid.rows()); y++) {
          for (int x = column; x < Math.min(column + 2, grid.columns()); x++) {
            group.add(y * grid.columns() + x);
          }
        }
        if (grid.areas() > 1) {
          partitions.link((double) Area.HAND_OVER, group.build().toArray());
        }
      }
    }
  }

  /** Places the agents, and joins the other JVMs. */
  public void start() {
    // Every JVM draws every agent, and keeps its own.
    SplittableRandom random = new SplittableRandom(seed);
    for (int id = 0; id < agents; id++) {
      Course course = drawCourse(random);
      long firstStep = random.nextLong(Grid.STEP);
      Area area = areas.get(grid.areaOf(course, 0));
      if (area != null) {
        area.place(new Agent(id, course), firstStep);
      }
    }
    areas.values().forEach(Area::promise);
    partitions.start();
  }

  private Course drawCourse(SplittableRandom random) {
    double direction = random.nextDouble(2 * Math.PI);
    return new Course(
        random.nextDouble(grid.columns() * Grid.AREA_WIDTH),
        random.nextDouble(grid.rows() * Grid.AREA_WIDTH),
        Grid.SPEED * StrictMath.cos(direction),
        Grid.SPEED * StrictMath.sin(direction));
  }

  /** A line for each area in the JVM that gathers the results; nothing in the others. */
  public String report() {
    List<byte[]> results =
        partitions.finish(
            partition -> Objects.requireNonNull(areas.get(partition.number())).result());
    StringBuilder report = new StringBuilder();
    for (int area = 0; area < results.size(); area++) {
      ByteBuffer result = ByteBuffer.wrap(results.get(area));
      report.append(
          String.format(
              Locale.ROOT,
              "area %d: %d agents, %d steps, %d arrivals, %d meetings, checksum %016x%n",
              area,
              result.getLong(),
              result.getLong(),
              result.getLong(),
              result.getLong(),
              result.getLong()));
    }
    return report.toString();
  }
}
