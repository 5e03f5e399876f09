package horizon.cli.analyze;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.stat.Tally;

/** An SSJ model that declares nothing. Given any argument, its trucks share things. */
public final class Depot {
  private static final Tally LOADS = new Tally();
  private static final ByteBuffer LEDGER = ByteBuffer.allocate(8);
  private static boolean shares;
  private static long latest;

  private Depot() {}

  static final class Truck {
    long load = 1;
    int tours;
  }

  static final class Tour extends Event {
    private final int weekday;
    private final Truck truck;

    Tour(Truck truck) {
      this.truck = truck;
      weekday = truck.tours % 7;
    }

    @Override
    public void actions() {
      for (int round = 0; round < 200_000; round++) {
        truck.load = truck.load * 31 + (truck.load >>> 7) + weekday;
      }
      LOADS.add((double) (truck.load & 255));
      if (shares) {
        if (weekday == 2) {
          truck.load += (long) LOADS.average(); // ordered
        } else if (truck.tours == 40) {
          LEDGER.putLong(0, truck.load); // untracked
        }
        latest = latest * 3 + truck.load; // conflict
      }
      if (++truck.tours < 50) {
        new Tour(truck).schedule(0.25);
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    shares = arguments.length > 0;
    Sim.init();
    for (int truck = 0; truck < 8; truck++) {
      new Tour(new Truck()).schedule(truck / 100.0);
    }
    Sim.start();
    System.out.println(LOADS.average() + " " + latest);
    Files.writeString(Path.of("result.txt"), "overwritten");
  }
}
