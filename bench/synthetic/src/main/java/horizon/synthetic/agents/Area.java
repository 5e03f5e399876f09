package horizon.synthetic.agents;

import horizon.api.Partition;
import horizon.synthetic.Work;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** One square of the grid: a partition, and the unit of its agents' steps. */
public final class Area {
  /** Schedules an agent's next step on the host. */
  public interface Agenda {
    void schedule(Area area, Agent agent, long time, long delay);
  }

  /** The least that a message can take. It leaves next to no plain look-ahead. */
  static final long HAND_OVER = 1;

  private static final double SIGHT = 5;

  private final Partition partition;
  private final Grid grid;
  private final Work intelligence;
  private final long end;
  private final Agenda agenda;
  private final List<Agent> present = new ArrayList<>();
  private long steps;
  private long arrivals;
  private long meetings;

  Area(Partition partition, Grid grid, Work intelligence, long end, Agenda agenda) {
    this.partition = partition;
    this.grid = grid;
    this.intelligence = intelligence;
    this.end = end;
    this.agenda = agenda;
  }

  public int number() {
    return partition.number();
  }

  /** Puts an agent here before the run. */
  void place(Agent agent, long firstStep) {
    present.add(agent);
    plan(agent, 0, Math.min(firstStep, grid.untilNextStep(agent.course, 0)));
  }

  void welcome(Agent agent, long now) {
    arrivals++;
    present.add(agent);
    step(agent, now);
  }

  /** The duration of a step: it schedules and sends nothing sooner. */
  public long durationOf(Agent agent, long time) {
    return grid.areaOf(agent.course, time) == number()
        ? grid.untilNextStep(agent.course, time)
        : HAND_OVER;
  }

  public void step(Agent agent, long now) {
    int area = grid.areaOf(agent.course, now);
    if (area == number()) {
      steps++;
      lookAround(agent, now);
      agent.think(intelligence, now);
      plan(agent, now, grid.untilNextStep(agent.course, now));
    } else if (now + HAND_OVER < end) {
      present.remove(agent);
      partition.send(area, (double) (now + HAND_OVER), agent.toBytes());
    }
    promise();
  }

  private void lookAround(Agent agent, long now) {
    double x = grid.x(agent.course, now);
    double y = grid.y(agent.course, now);
    for (Agent other : present) {
      double dx = grid.x(other.course, now) - x;
      double dy = grid.y(other.course, now) - y;
      if (other != agent && dx * dx + dy * dy <= SIGHT * SIGHT && agent.sees(other, now)) {
        meetings++;
      }
    }
  }

  private void plan(Agent agent, long now, long delay) {
    long next = now + delay;
    agent.staysUntil = next + grid.leastStay(number(), agent.course, next);
    agenda.schedule(this, agent, next, delay);
  }

  /** Unless an agent arrives, none leaves before the first of those here can. */
  void promise() {
    double first = Double.POSITIVE_INFINITY;
    for (Agent agent : present) {
      first = Math.min(first, agent.staysUntil);
    }
    partition.conditionalLookAhead(first + HAND_OVER);
  }

  /** Its agents, steps, arrivals and meetings, and a checksum of all that its agents remember. */
  byte[] result() {
    long checksum = 0;
    for (Agent agent : present) {
      for (byte part : agent.toBytes()) {
        checksum = Work.mix(checksum, part);
      }
    }
    return ByteBuffer.allocate(5 * Long.BYTES)
        .putLong(present.size())
        .putLong(steps)
        .putLong(arrivals)
        .putLong(meetings)
        .putLong(checksum)
        .array();
  }
}
