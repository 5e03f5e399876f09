package horizon.conformance.ssj.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/** Halfway, its events begin to change the {@code time} or the {@code tie-break} of listed ones. */
public final class Tampering extends Event {
  private static final int EVENTS = 12;
  private static final int TURNS = 60;
  private static final List<Tampering> ALL = new ArrayList<>();

  private final int index;
  private final boolean changesTime;
  private int turns;

  private Tampering(int index, boolean changesTime) {
    this.index = index;
    this.changesTime = changesTime;
  }

  public static void main(String[] arguments) {
    Sim.init();
    for (int index = 0; index < EVENTS; index++) {
      ALL.add(new Tampering(index, arguments[0].equals("time")));
      ALL.get(index).schedule(index % 3);
    }
    Sim.start();
  }

  @Override
  public void actions() {
    LockSupport.parkNanos(100_000);
    System.out.println(index + " at " + Sim.time());
    Tampering other = ALL.get((index + turns) % EVENTS);
    if (turns > TURNS / 2 && turns % 3 == 0 && other.time() >= 0) {
      if (changesTime) {
        other.eventTime = Sim.time() + turns % 5;
      } else {
        other.setRa(2);
      }
    }
    if (++turns < TURNS) {
      schedule(1 + (index + turns) % 3);
    }
  }
}
