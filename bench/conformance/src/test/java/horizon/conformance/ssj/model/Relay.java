package horizon.conformance.ssj.model;

import horizon.api.Unit;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/**
 * Runners that each go round stations of their own, with no durations, so that only a heuristic
 * lets them overlap. The arguments are the seed, the laps, and {@code walk} for another class of
 * event.
 */
public final class Relay {
  private static final int RUNNERS = 4;

  private Relay() {}

  private static final class Station {
    final int index;
    Station next;
    double visits;

    Station(int index) {
      this.index = index;
    }
  }

  private static class Leg extends Event {
    @Unit Station station;
    Random random;
    int left;

    @Override
    public void actions() {
      LockSupport.parkNanos(100_000);
      station.visits += Sim.time();
      station = station.next;
      if (--left > 0) {
        schedule(1 + random.nextDouble());
      } else {
        System.out.println(station.index + " " + station.visits);
      }
    }
  }

  private static final class Walk extends Leg {}

  public static void main(String[] arguments) {
    Sim.init();
    Random seeds = new Random(Long.parseLong(arguments[0]));
    for (int runner = 0; runner < RUNNERS; runner++) {
      Leg leg = arguments.length > 2 ? new Walk() : new Leg();
      leg.station = new Station(2 * runner);
      leg.station.next = new Station(2 * runner + 1);
      leg.station.next.next = leg.station;
      leg.random = new Random(seeds.nextLong());
      leg.left = 2 * Integer.parseInt(arguments[1]);
      leg.schedule(seeds.nextDouble());
    }
    Sim.start();
  }
}
