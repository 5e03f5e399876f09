package horizon.conformance.guard;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/**
 * Events that use more objects than the guard has places for in a small heap, and now and then the
 * same ones.
 */
final class Crowd {
  static final String NAME = "CROWD";

  private static final int MEMBERS = 150_000;
  private static final int EVENTS = 600;
  private static final int MEMBERS_PER_EVENT = 500;

  private long visits;
  private final double[] recent = new double[3];

  private Crowd() {}

  static void play(Stage stage) {
    Crowd[] members = new Crowd[MEMBERS];
    Arrays.setAll(members, unused -> new Crowd());
    Random random = new Random(1);
    int next = 0;
    for (int event = 0; event < EVENTS; event++) {
      int first = next;
      boolean dawdles = event % 5 == 0;
      stage.after(event, () -> visit(members, first, dawdles, stage.now()));
      next += random.nextInt(4) == 0 ? MEMBERS_PER_EVENT / 2 : MEMBERS_PER_EVENT;
    }
    stage.run();
    long checksum = 0;
    for (Crowd member : members) {
      checksum = 31 * checksum + member.visits + Arrays.hashCode(member.recent);
    }
    System.out.println(checksum);
  }

  private static void visit(Crowd[] members, int first, boolean dawdles, double now) {
    if (dawdles) {
      LockSupport.parkNanos(3_000_000);
    }
    for (int i = first; i < first + MEMBERS_PER_EVENT; i++) {
      Crowd member = members[i % MEMBERS];
      member.recent[(int) (member.visits % 3)] += now;
      member.visits += member.visits + (long) now;
    }
  }
}
