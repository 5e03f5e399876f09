package horizon.synthetic.agents;

import horizon.synthetic.Work;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/** One agent, with all that it takes along to another area. */
public final class Agent {
  private record Acquaintance(int meetings, long lastSeen) {}

  private static final int ACQUAINTANCE_BYTES = 16;
  private static final int OTHER_BYTES = 44;

  final int id;
  final Course course;
  private final Map<Integer, Acquaintance> known = new TreeMap<>();
  private long mind;

  /** The earliest time at which it can leave its area. */
  double staysUntil;

  Agent(int id, Course course) {
    this.id = id;
    this.course = course;
  }

  /** Notes another agent nearby, and says whether that begins a meeting. */
  boolean sees(Agent other, long now) {
    Acquaintance before = known.get(other.id);
    boolean begins = before == null || before.lastSeen() < now - Grid.STEP;
    int meetings = (before == null ? 0 : before.meetings()) + (begins ? 1 : 0);
    known.put(other.id, new Acquaintance(meetings, now));
    mind = Work.mix(mind, other.mind);
    return begins;
  }

  void think(Work intelligence, long now) {
    mind = intelligence.applyTo(Work.mix(mind, now + id));
  }

  byte[] toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(OTHER_BYTES + ACQUAINTANCE_BYTES * known.size());
    bytes.putInt(id).putDouble(course.x()).putDouble(course.y());
    bytes.putDouble(course.dx()).putDouble(course.dy()).putLong(mind);
    known.forEach(
        (other, met) -> bytes.putInt(other).putInt(met.meetings()).putLong(met.lastSeen()));
    return bytes.array();
  }

  static Agent from(byte[] message) {
    ByteBuffer bytes = ByteBuffer.wrap(message);
    Agent agent =
        new Agent(
            bytes.getInt(),
            new Course(bytes.getDouble(), bytes.getDouble(), bytes.getDouble(), bytes.getDouble()));
    agent.mind = bytes.getLong();
    while (bytes.hasRemaining()) {
      agent.known.put(bytes.getInt(), new Acquaintance(bytes.getInt(), bytes.getLong()));
    }
    return agent;
  }
}
